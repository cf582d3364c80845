package io.nestline.pipeline.inventory;

import io.nestline.job.stock.Booking;
import io.nestline.message.InventoryItem;
import io.nestline.message.StockMessage;
import io.nestline.pipeline.stored.Register;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries of the inventory, and the layouts that have reserved them. Each change goes through to the store, and is shown. */
final class Entries {
    private record Counter(long version) {}

    private static final String VERSION = "stock-version";

    private final Stockroom.Outlet outlet;
    private final Register register;
    private final Map<String, Item> items = new TreeMap<>();
    private final Map<String, Integer> reservedSheets = new HashMap<>();

    /** By layout, oldest first. Each has the sheets that are still to be cut. */
    private final Map<String, Stockroom.Reservation> reservations = new LinkedHashMap<>();

    Entries(List<Stockroom.Stored> stored, Stockroom.Outlet outlet, Register register) {
        this.outlet = outlet;
        this.register = register;
        stored.stream()
                .flatMap(each ->
                        each instanceof Stockroom.Reservation reservation ? Stream.of(reservation) : Stream.empty())
                .sorted(Comparator.comparingLong(Stockroom.Reservation::at))
                .forEach(reservation -> {
                    reservations.put(reservation.booking().layoutId(), reservation);
                    count(reservation.booking(), 1);
                });
        for (Stockroom.Stored each : stored) {
            if (each instanceof Stockroom.Entry entry) {
                items.put(entry.stock().id(), item(entry.stock(), entry.version()));
            }
        }
    }

    Optional<Item> get(@Nullable String id) {
        return Optional.ofNullable(id).map(items::get);
    }

    Collection<Item> all() {
        return items.values();
    }

    /** Stores or replaces the entry, under a version that no entry has had. */
    Item save(StockMessage entry) {
        long version =
                register.get(VERSION, Counter.class).map(Counter::version).orElse(0L) + 1;
        register.put(VERSION, new Counter(version));
        outlet.store("stock/" + entry.id(), Stockroom.Stored.FORMAT.write(new Stockroom.Entry(entry, version)));
        return show(entry, version);
    }

    void delete(String id) {
        items.remove(id);
        outlet.store("stock/" + id, null);
        outlet.showStock(id, null);
    }

    /** The first of {@code id}, {@code id (2)} and so on that no entry has, or whose entry passes the test. */
    String idLike(String id, Predicate<Item> suits) {
        String like = id;
        for (int copy = 2; get(like).filter(suits.negate()).isPresent(); copy++) {
            like = id + " (" + copy + ")";
        }
        return like;
    }

    /** Sheets or rolls. A roll counts once for each layout that has a length of it. */
    int reserved(String id) {
        return reservedSheets.getOrDefault(id, 0);
    }

    Stream<Stockroom.Reservation> reservations() {
        return reservations.values().stream();
    }

    Optional<Stockroom.Reservation> reservation(String layoutId) {
        return Optional.ofNullable(reservations.get(layoutId));
    }

    /** In place of what the layout had. A booking of no sheets ends that. */
    void reserve(Booking booking, long at) {
        String layoutId = booking.layoutId();
        var reservation = new Stockroom.Reservation(booking, at);
        reservation(layoutId).ifPresent(old -> count(old.booking(), -1));
        if (booking.sheets() > 0) {
            reservations.put(layoutId, reservation);
            count(booking, 1);
        } else {
            reservations.remove(layoutId);
        }
        outlet.store("reserved/" + layoutId, booking.sheets() > 0 ? Stockroom.Stored.FORMAT.write(reservation) : null);
        get(booking.stockId()).ifPresent(item -> show(item.entry, item.version));
    }

    private void count(Booking booking, int sign) {
        String id = booking.stockId();
        if (id != null) {
            reservedSheets.merge(id, sign * booking.sheets(), (one, other) -> one + other == 0 ? null : one + other);
        }
    }

    private Item show(StockMessage entry, long version) {
        Item item = item(entry, version);
        items.put(item.id(), item);
        boolean begun = item.reservedLength > 0;
        outlet.showStock(
                item.id(),
                InventoryItem.of(entry, begun ? 1 : reserved(item.id()), begun ? item.reservedLength : null, version));
        return item;
    }

    private Item item(StockMessage entry, long version) {
        double length = entry.shape().maxLength() == null || reserved(entry.id()) == 0
                ? 0
                : reservations()
                        .map(Stockroom.Reservation::booking)
                        .filter(booking -> entry.id().equals(booking.stockId()))
                        .mapToDouble(booking -> Objects.requireNonNullElse(booking.length(), 0.0))
                        .sum();
        return new Item(entry, version, length);
    }
}
