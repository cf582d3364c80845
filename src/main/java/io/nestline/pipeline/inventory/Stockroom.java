package io.nestline.pipeline.inventory;

import io.nestline.job.stock.Booking;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.message.InventoryItem;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.StockMessage;
import io.nestline.model.Stock;
import io.nestline.model.wording.Wording;
import io.nestline.pipeline.stored.TaggedJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is at hand, and which layouts have reserved it. Each change goes through to the store, and is shown. */
public final class Stockroom {
    /** What it keeps in the queue's store. */
    public sealed interface Stored {
        TaggedJson<Stored> FORMAT =
                new TaggedJson<>(Stored.class, Map.of("item", Entry.class, "reservation", Reservation.class));
    }

    record Entry(StockMessage stock) implements Stored {}

    record Reservation(Booking booking, long at) implements Stored {}

    /** Where its changes go. */
    public interface Outlet {
        /** A null value deletes the key. */
        void store(String key, byte @Nullable [] value);

        /** A null item is gone. */
        void showStock(String id, @Nullable InventoryItem item);
    }

    /** What has come of a command. */
    public record Outcome(ReplyMessage.Verdict verdict, String detail) {}

    /** The dispatcher has them all in memory, and looks at each for every job. */
    private static final int MOST_ENTRIES = 100_000;

    private final Outlet outlet;
    private final Duration memory;
    private final Map<String, Item> items = new TreeMap<>();
    private final Map<String, Integer> reserved = new HashMap<>();

    /** By layout, oldest first. */
    private final Map<String, Reservation> reservations = new LinkedHashMap<>();

    /** {@code memory} is for how long a layout can still be marked as cut or withdrawn. */
    public Stockroom(List<Stored> stored, Outlet outlet, Duration memory) {
        this.outlet = outlet;
        this.memory = memory;
        List<Reservation> open = new ArrayList<>();
        for (Stored each : stored) {
            if (each instanceof Entry entry) {
                items.put(entry.stock.id(), new Item(entry.stock));
            } else if (each instanceof Reservation reservation) {
                open.add(reservation);
            }
        }
        open.sort(Comparator.comparingLong(Reservation::at));
        open.forEach(this::enter);
    }

    /** {@code allotted} is how many of that id running searches have. */
    public Outcome put(StockMessage entry, int allotted) {
        Item item = new Item(entry);
        Item old = items.get(item.id());
        if (old == null && items.size() >= MOST_ENTRIES) {
            return new Outcome(
                    ReplyMessage.Verdict.REFUSED,
                    "The inventory has its limit of " + MOST_ENTRIES + " entries. Remove remnants that are gone.");
        }
        long promised = (long) reserved(item.id()) + allotted;
        if (old != null
                && promised > 0
                && (!item.isSameStock(old) || (!item.isEndless() && item.quantity() < promised))) {
            return refusal(
                    item.id(),
                    allotted,
                    "Its size, material and zones cannot change, nor its quantity fall below that");
        }
        save(item);
        return new Outcome(ReplyMessage.Verdict.ACCEPTED, "The stock is stored.");
    }

    public Outcome remove(String id, int allotted) {
        if (!items.containsKey(id)) {
            return new Outcome(ReplyMessage.Verdict.UNKNOWN, "The inventory has no " + Wording.quoted(id) + ".");
        }
        if (reserved(id) > 0 || allotted > 0) {
            return refusal(id, allotted, "It cannot be removed");
        }
        delete(id);
        return new Outcome(ReplyMessage.Verdict.ACCEPTED, "The stock is removed.");
    }

    private Outcome refusal(String id, int allotted, String what) {
        List<String> claims = new ArrayList<>();
        reservations.values().stream()
                .filter(reservation -> id.equals(reservation.booking.stockId()))
                .findFirst()
                .ifPresent(first ->
                        claims.add(reserved(id) + " reserved by layouts, such as " + first.booking.layoutId()));
        if (allotted > 0) {
            claims.add(allotted + " being nested on");
        }
        return new Outcome(
                ReplyMessage.Verdict.REFUSED,
                Wording.quoted(id) + " has " + String.join(", and ", claims) + ". " + what
                        + ", until those are cut or their orders cancelled.");
    }

    public void reserve(Booking booking, long now) {
        // An order's id may be used again as soon as it is forgotten.
        expire(booking.layoutId());
        Reservation reservation = new Reservation(booking, now);
        enter(reservation);
        outlet.store(reservationKey(booking.layoutId()), Stored.FORMAT.write(reservation));
        itemOf(booking).ifPresent(this::show);
    }

    /** Of any layout; most have no reservation. */
    public void settle(LayoutStatusMessage status) {
        release(status.layoutId()).ifPresent(booking -> {
            if (status.status() == LayoutStatusMessage.Fate.CUT) {
                consume(booking);
                booking.remnants().forEach(this::bookIn);
            } else {
                itemOf(booking).ifPresent(this::show);
            }
        });
    }

    /** A layout that nobody has reported on may well be cut, so neither its stock nor its remnants can be promised. */
    public void expire(long now) {
        reservations.values().stream()
                .takeWhile(reservation -> reservation.at < now - memory.toMillis())
                .map(reservation -> reservation.booking.layoutId())
                .toList()
                .forEach(this::expire);
    }

    private void expire(String layoutId) {
        release(layoutId).ifPresent(this::consume);
    }

    private void enter(Reservation reservation) {
        Booking booking = reservation.booking;
        reservations.put(booking.layoutId(), reservation);
        Optional.ofNullable(booking.stockId()).ifPresent(id -> reserved.merge(id, booking.sheets(), Integer::sum));
    }

    private Optional<Booking> release(String layoutId) {
        return Optional.ofNullable(reservations.remove(layoutId)).map(reservation -> {
            Booking booking = reservation.booking;
            outlet.store(reservationKey(layoutId), null);
            Optional.ofNullable(booking.stockId())
                    .ifPresent(id -> reserved.computeIfPresent(
                            id, (unused, count) -> count == booking.sheets() ? null : count - booking.sheets()));
            return booking;
        });
    }

    private void consume(Booking booking) {
        itemOf(booking).ifPresent(item -> {
            if (item.isEndless()) {
                show(item);
            } else if (item.quantity() > booking.sheets()) {
                save(new Item(item.entry.withQuantity(item.quantity() - booking.sheets())));
            } else {
                delete(item.id());
            }
        });
    }

    private void bookIn(StockMessage remnant) {
        String id = remnant.id();
        for (int copy = 2; items.containsKey(id); copy++) {
            id = remnant.id() + " (" + copy + ")";
        }
        save(new Item(remnant.withId(id)));
    }

    private Optional<Item> itemOf(Booking booking) {
        return Optional.ofNullable(booking.stockId()).map(items::get);
    }

    private void save(Item item) {
        items.put(item.id(), item);
        outlet.store(itemKey(item.id()), Stored.FORMAT.write(new Entry(item.entry)));
        show(item);
    }

    private void delete(String id) {
        items.remove(id);
        outlet.store(itemKey(id), null);
        outlet.showStock(id, null);
    }

    private void show(Item item) {
        outlet.showStock(item.id(), InventoryItem.of(item.entry, reserved(item.id())));
    }

    private static String itemKey(String id) {
        return "stock/" + id;
    }

    private static String reservationKey(String layoutId) {
        return "reserved/" + layoutId;
    }

    private int reserved(String id) {
        return reserved.getOrDefault(id, 0);
    }

    /** How many no layout has reserved. */
    int unreserved(Item item) {
        return item.isEndless() ? Stock.UNLIMITED : item.quantity() - reserved(item.id());
    }

    Optional<Item> item(String id) {
        return Optional.ofNullable(items.get(id));
    }

    /** Those of which some are not reserved, and that may hold one of the parts. */
    Stream<Item> suiting(StockNeed need) {
        return items.values().stream()
                .filter(Item.serving(need))
                .filter(item -> item.holds(need.smallest()) && unreserved(item) > 0);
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
    public List<StockMessage> entries(List<InventoryTerms.Pieces> allotted) {
        return allotted.stream()
                .flatMap(pieces -> item(pieces.stockId())
                        .map(item -> item.isEndless() ? item.entry : item.entry.withQuantity(pieces.count()))
                        .stream())
                .toList();
    }
}
