package io.nestline.pipeline.inventory;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.StockMessage;
import io.nestline.model.Stock;
import io.nestline.model.wording.Wording;
import io.nestline.pipeline.stored.CommandOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Carries out the commands that store, remove and deliver stock. */
public final class StockCommands {
    /** The dispatcher has them all in memory, and looks at each for every job. */
    private static final int MOST_ENTRIES = 100_000;

    private final Stockroom room;
    private final Entries entries;

    public StockCommands(Stockroom room) {
        this.room = room;
        entries = room.entries;
    }

    /** {@code allotted} is how many of that id running searches have. */
    public CommandOutcome carryOut(CommandMessage command, int allotted) {
        String id = command.subject();
        Long seen = command.arguments().version();
        if (seen != null && entries.get(id).filter(item -> item.version == seen).isEmpty()) {
            return new CommandOutcome(
                    ReplyMessage.Verdict.REFUSED,
                    Wording.quoted(id) + (entries.get(id).isEmpty() ? " has been used up or removed" : " has changed")
                            + " since its version " + seen + ". Look at the stock again.",
                    true);
        }
        StockMessage entry = command.stock();
        Integer delivered = command.arguments().quantity();
        return entry != null ? put(entry, allotted) : delivered != null ? receive(id, delivered) : remove(id, allotted);
    }

    private CommandOutcome put(StockMessage entry, int allotted) {
        Item item = new Item(entry, 0, 0);
        Item old = entries.get(item.id()).orElse(null);
        if (old == null && entries.all().size() >= MOST_ENTRIES) {
            return CommandOutcome.refused(
                    "The inventory has its limit of " + MOST_ENTRIES + " entries. Remove remnants that are gone.");
        }
        long promised = (long) entries.reserved(item.id()) + allotted;
        if (old != null && old.reservedLength > 0) {
            if (!item.isSameStock(old) || item.quantity() != 1) {
                return refusal(item.id(), allotted, "Its size, material, zones and quantity cannot change");
            }
        } else if (old != null
                && promised > 0
                && (!item.isSameStock(old) || (!item.isEndless() && item.quantity() < promised))) {
            return refusal(
                    item.id(),
                    allotted,
                    "Its size, material and zones cannot change, nor its quantity fall below that");
        }
        if (old == null || !item.isSameStock(old) || item.quantity() > 1) {
            room.forgetFormer(item.id());
        }
        room.gain(entries.save(entry));
        return CommandOutcome.accepted("The stock is stored.");
    }

    private CommandOutcome receive(String id, int delivered) {
        Optional<StockMessage> former = room.former(id);
        Optional<Item> present = entries.get(id);
        Optional<StockMessage> known = present.filter(
                        item -> item.entry.shape().maxLength() == null || former.isEmpty())
                .map(item -> item.entry)
                .or(() -> former);
        if (known.isEmpty()) {
            return CommandOutcome.unknown("The inventory has no " + Wording.quoted(id)
                    + ". Store the entry first, with its size and material.");
        }
        Item kind = new Item(known.get(), 0, 0);
        // Whole rolls cannot join one that is begun.
        String home = entries.idLike(id, item -> item.isSameStock(kind) && item.reservedLength == 0);
        Optional<Item> joined = entries.get(home);
        if (kind.entry.quantity() == null) {
            return CommandOutcome.refused(Wording.quoted(id)
                    + " is unlimited, so a delivery adds nothing. Store it with a quantity to have it counted.");
        }
        long quantity = (long) joined.map(Item::quantity).orElse(0) + delivered;
        if (quantity >= Stock.UNLIMITED) {
            return CommandOutcome.refused(
                    "That would make " + quantity + ", which is more than can be counted. Check the quantity.");
        }
        room.gain(entries.save(joined.orElse(kind).entry.withId(home).withQuantity((int) quantity)));
        return CommandOutcome.accepted("The delivery is added. " + Wording.quoted(home) + " now has " + quantity + ".");
    }

    private CommandOutcome remove(String id, int allotted) {
        if (entries.get(id).isEmpty()) {
            return CommandOutcome.unknown("The inventory has no " + Wording.quoted(id) + ".");
        }
        if (entries.reserved(id) > 0 || allotted > 0) {
            return refusal(id, allotted, "It cannot be removed");
        }
        room.forgetFormer(id);
        entries.delete(id);
        return CommandOutcome.accepted("The stock is removed.");
    }

    private CommandOutcome refusal(String id, int allotted, String what) {
        List<String> claims = new ArrayList<>();
        entries.reservations()
                .map(Stockroom.Reservation::booking)
                .filter(booking -> id.equals(booking.stockId()))
                .findFirst()
                .ifPresent(
                        first -> claims.add((first.length() == null ? String.valueOf(entries.reserved(id)) : "lengths")
                                + " reserved by layouts, such as " + first.layoutId()));
        if (allotted > 0) {
            claims.add(allotted + " being nested on");
        }
        return CommandOutcome.refused(Wording.quoted(id) + " has " + String.join(", and ", claims) + ". " + what
                + ", until those are cut or their orders cancelled.");
    }
}
