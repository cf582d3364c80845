package io.nestline.pipeline.inventory;

import io.nestline.job.stock.Booking;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.message.InventoryItem;
import io.nestline.message.StockMessage;
import io.nestline.model.Stock;
import io.nestline.model.wording.Wording;
import io.nestline.pipeline.stored.Register;
import io.nestline.pipeline.stored.TaggedJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is at hand, and what layouts do to it as they are published, cut and withdrawn. */
public final class Stockroom {
    /** What it keeps in the queue's store. */
    public sealed interface Stored {
        TaggedJson<Stored> FORMAT =
                new TaggedJson<>(Stored.class, Map.of("item", Entry.class, "reservation", Reservation.class));
    }

    /** Format 2 had no versions, so its entries have 0. */
    record Entry(StockMessage stock, long version) implements Stored {}

    record Reservation(Booking booking, long at) implements Stored {}

    /** Where its changes go. */
    public interface Outlet {
        /** A null value deletes the key. */
        void store(String key, byte @Nullable [] value);

        /** A null item is gone. */
        void showStock(String id, @Nullable InventoryItem item);
    }

    /** In millimetres. Less of a roll than this is the end of it. */
    private static final double LEAST_LENGTH = 1;

    final Entries entries;
    private final Register register;
    private final Duration memory;
    private final List<Item> gains = new ArrayList<>();

    /** {@code memory} is for how long a layout can still be marked as cut or withdrawn. */
    public Stockroom(List<Stored> stored, Outlet outlet, Register register, Duration memory) {
        entries = new Entries(stored, outlet, register);
        this.register = register;
        this.memory = memory;
    }

    /** Returns the booking as it is held, which for one of several rolls names the entry that this roll now has. */
    public Booking reserve(Booking booking, long now) {
        // An order's id may be used again as soon as it is forgotten.
        expire(booking.layoutId(), now);
        Booking held = booking;
        Item item = entries.get(booking.stockId()).orElse(null);
        if (booking.length() != null && item != null && item.isEndless()) {
            held = new Booking(booking.layoutId(), item.id(), booking.sheets(), booking.remnants(), null);
        } else if (booking.length() != null && item != null && item.quantity() > 1) {
            String id = entries.idLike(item.id(), any -> false);
            entries.save(item.entry.withQuantity(item.quantity() - 1));
            register.remove(formerKey(id));
            entries.save(item.entry.withId(id).withQuantity(1));
            held = booking.withStockId(id);
        }
        entries.reserve(held, now);
        return held;
    }

    /** What the layout has reserved and not yet cut. */
    public Optional<Booking> reserved(String layoutId) {
        return entries.reservation(layoutId).map(Reservation::booking);
    }

    /** Whether a booking could take the place of that layout's, on the same stock. */
    public boolean hasRoom(Booking booking, String inPlaceOf, int allotted) {
        double more = Objects.requireNonNullElse(booking.length(), 0.0)
                - reserved(inPlaceOf).map(Booking::length).orElse(0.0);
        return more <= 0
                || entries.get(booking.stockId())
                        .filter(roll -> roll.isEndless() || (allotted == 0 && more <= roll.freeLength()))
                        .isPresent();
    }

    /** So many more of the layout's sheets are cut. */
    public void cut(String layoutId, int sheets, long now) {
        entries.reservation(layoutId).ifPresent(reservation -> {
            Booking booking = reservation.booking;
            int cut = Math.min(sheets, booking.sheets());
            entries.reserve(booking.withSheets(booking.sheets() - cut), reservation.at);
            consume(booking.withSheets(cut), now);
            for (StockMessage remnant : booking.remnants()) {
                String id = idOf(remnant);
                gain(entries.save(remnant.withId(id)
                        .withQuantity(entries.get(id).map(Item::quantity).orElse(0) + cut)));
            }
        });
    }

    /** The layout's uncut sheets are free again. */
    public void release(String layoutId) {
        entries.reservation(layoutId).ifPresent(reservation -> {
            entries.reserve(reservation.booking.withSheets(0), reservation.at);
            entries.get(reservation.booking.stockId()).ifPresent(this::gain);
        });
    }

    /** Why the booking's sheets cannot count as uncut again; empty if they can. {@code allotted} is what searches have, by id. */
    public Optional<String> objectionToUncut(Booking booking, Map<String, Integer> allotted) {
        for (StockMessage remnant : booking.remnants()) {
            String id = idOf(remnant);
            if (entries.get(id)
                    .filter(item -> unreserved(item) - allotted.getOrDefault(id, 0) >= booking.sheets())
                    .isEmpty()) {
                return Optional.of("Its remnant " + Wording.quoted(id)
                        + " is in use, or gone. If another layout lies on that, withdraw it first.");
            }
        }
        Optional<Item> roll =
                entries.get(booking.stockId()).filter(item -> booking.length() != null && !item.isEndless());
        if (roll.filter(item -> item.quantity() != 1
                        || former(item.id())
                                .filter(whole -> !item.isSameStock(new Item(whole, 0, 0)))
                                .isEmpty())
                .isPresent()) {
            return Optional.of("Other rolls have been stored under "
                    + Wording.quoted(roll.get().id()) + " since, so its length cannot go back onto its own.");
        }
        return Optional.ofNullable(booking.stockId())
                .filter(id -> entries.get(id).isEmpty() && former(id).isEmpty())
                .map(id -> "Its stock " + Wording.quoted(id)
                        + " is no longer in the inventory. Store it again first, with a quantity of 0.");
    }

    /** Undoes the cutting of the booking's sheets. They are reserved again if they are {@code stillPlanned}. */
    public void uncut(Booking booking, boolean stillPlanned, long now) {
        booking.remnants()
                .forEach(remnant -> entries.get(idOf(remnant)).ifPresent(item -> take(item, booking.sheets())));
        String id = booking.stockId();
        Double length = booking.length();
        Item item = entries.get(id).orElse(null);
        if (id != null && (item == null || !item.isEndless())) {
            Item kind = item != null ? item : new Item(former(id).orElseThrow(), 0, 0);
            gain(entries.save(
                    length != null
                            ? kind.withLength(length + (item == null ? 0 : item.length()))
                                    .withQuantity(1)
                            : kind.entry.withQuantity(booking.sheets() + (item == null ? 0 : item.quantity()))));
        }
        if (stillPlanned) {
            Optional<Reservation> rest = entries.reservation(booking.layoutId());
            entries.reserve(
                    booking.withSheets(booking.sheets()
                            + rest.map(old -> old.booking.sheets()).orElse(0)),
                    rest.map(Reservation::at).orElse(now));
        }
    }

    /** A layout that nobody has reported on may well be cut, so neither its stock nor its remnants can be promised. */
    public void expire(long now) {
        entries.reservations()
                .takeWhile(reservation -> reservation.at < now - memory.toMillis())
                .map(reservation -> reservation.booking.layoutId())
                .toList()
                .forEach(layoutId -> expire(layoutId, now));
    }

    private void expire(String layoutId, long now) {
        reserved(layoutId).ifPresent(booking -> {
            entries.reserve(booking.withSheets(0), now);
            consume(booking, now);
        });
    }

    private void consume(Booking booking, long now) {
        Item item = entries.get(booking.stockId()).orElse(null);
        if (item == null || item.isEndless()) {
            return;
        }
        Double length = booking.length();
        if (length == null
                ? item.quantity() <= booking.sheets()
                : former(item.id()).isEmpty()) {
            register.put(formerKey(item.id()), item.entry);
            if (item.entry.origin() != null) {
                // No remnant is ever delivered, so this is of use only while its cutting can be undone.
                register.remind(formerKey(item.id()), now + memory.toMillis());
            }
        }
        if (length != null && item.length() - length >= LEAST_LENGTH) {
            entries.save(item.withLength(item.length() - length));
        } else {
            take(item, booking.sheets());
        }
    }

    private void take(Item item, int sheets) {
        if (item.quantity() > sheets) {
            entries.save(item.entry.withQuantity(item.quantity() - sheets));
        } else {
            entries.delete(item.id());
        }
    }

    private String idOf(StockMessage remnant) {
        return entries.idLike(
                remnant.id(),
                item -> remnant.origin() != null
                        && remnant.origin().equals(item.entry.origin())
                        && item.isSameStock(new Item(remnant, 0, 0)));
    }

    /** An entry as it was before it was used up, or a roll before it was begun. A delivery is more of that. */
    Optional<StockMessage> former(String id) {
        return register.get(formerKey(id), StockMessage.class);
    }

    void forgetFormer(String id) {
        register.remove(formerKey(id));
    }

    private static String formerKey(String id) {
        return "former-stock/" + id;
    }

    void gain(Item item) {
        gains.add(item);
    }

    /** Says of a need whether stock that may serve it has come or been freed since the last call. Empty if none has. */
    public Optional<Predicate<StockNeed>> takeGains() {
        List<Item> gained = List.copyOf(gains);
        gains.clear();
        return gained.isEmpty()
                ? Optional.empty()
                : Optional.of(need ->
                        gained.stream().anyMatch(Item.serving(need).and(item -> item.mayHold(need.smallest()))));
    }

    /** How many no layout has reserved. A roll counts while any of it is free. */
    int unreserved(Item item) {
        if (item.reservedLength > 0) {
            return item.freeLength() >= LEAST_LENGTH ? 1 : 0;
        }
        return item.isEndless() ? Stock.UNLIMITED : item.quantity() - entries.reserved(item.id());
    }

    /** Those of which some are not reserved, and that may hold one of the parts. */
    Stream<Item> suiting(StockNeed need) {
        return entries.all().stream()
                .filter(Item.serving(need))
                .filter(item -> item.mayHold(need.smallest()) && unreserved(item) > 0);
    }

    /** In square millimetres, of the largest sheet for any of these. */
    public double sheetArea(List<StockNeed> needs) {
        return needs.stream()
                .flatMap(this::suiting)
                .mapToDouble(Item::sheetArea)
                .max()
                .orElse(0);
    }

    /** In square millimetres, of all that is not reserved and suits any of these. */
    public double area(List<StockNeed> needs) {
        return needs.stream()
                .flatMap(this::suiting)
                .distinct()
                .mapToDouble(item -> unreserved(item) * item.area)
                .sum();
    }

    /** The entries, each with the quantity that is allotted. */
    public List<StockMessage> offered(List<InventoryTerms.Pieces> allotted) {
        return allotted.stream()
                .flatMap(pieces -> entries.get(pieces.stockId()).map(item -> item.offered(pieces.count())).stream())
                .toList();
    }
}
