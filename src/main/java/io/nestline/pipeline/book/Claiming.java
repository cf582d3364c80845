package io.nestline.pipeline.book;

import io.nestline.job.lines.BookTerms;
import io.nestline.job.lines.Claim;
import io.nestline.job.pool.PoolTerms;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.pipeline.book.BookedOrder.Flag;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.QueuedOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out what a job that starts now would nest. It changes nothing. */
final class Claiming {
    /** Each has to be fetched and read, and no search gets round to the parts of more. */
    private static final int MOST_LATER_ORDERS = 40;

    private final BookRecords records;
    private final Schedule schedule;
    private final OrderCommands orders;

    Claiming(BookRecords records, Schedule schedule, OrderCommands orders) {
        this.records = records;
        this.schedule = schedule;
        this.orders = orders;
    }

    /** For the job that orders get as they arrive. Empty while the clerk still reads one of them. */
    Optional<Claims> ofArrivals(List<QueuedOrder> queued) {
        List<Claim> claims = new ArrayList<>();
        for (QueuedOrder each : queued) {
            BookedOrder order = records.order(each).orElse(null);
            if (order == null) {
                claims.add(new Claim(each.orderId(), List.of(), false, List.of(), 1, List.of()));
            } else if (order.terms == null) {
                return Optional.empty();
            } else {
                List<BookTerms.LineTerms> parts = order.terms().lines();
                boolean asSent = IntStream.range(0, parts.size())
                        .allMatch(at ->
                                order.lines.get(at).ordered() == parts.get(at).quantity());
                claims.add(claim(
                        order,
                        IntStream.range(0, asSent ? 0 : parts.size())
                                .mapToObj(at -> new Claim.Copies(
                                        at,
                                        order.lines.get(at).ordered(),
                                        parts.get(at).fillers()))
                                .toList(),
                        false));
            }
        }
        return Optional.of(new Claims(claims, null));
    }

    /** The group's due lots, as far as one job has room for them, and then later ones to fill their sheets. */
    Claims ofGroup(String group, long now) {
        List<Lot> due = schedule.due(group, now);
        Lot first = due.get(0);
        StockNeed need = first.order().terms().materials().get(first.material()).need();
        double roomyArea = first.order().queued.inventory() == null
                ? PoolTerms.SAFE_UTILIZATION * need.ownArea()
                : Double.MAX_VALUE;
        Load load = new Load();
        List<Claim> claims = new ArrayList<>();
        long limit = 0;
        for (Lot lot : due) {
            List<Claim.Copies> copies = lot.copies();
            if (claims.isEmpty() || (load.hasRoom(lot, copies) && load.area + lot.area() <= roomyArea)) {
                load.add(lot, copies);
                claims.add(claim(lot.order(), copies, false));
                limit = Math.max(limit, lot.searchMilliseconds());
            }
        }
        int mostLater = first.order().terms().takesLaterParts() ? MOST_LATER_ORDERS : 0;
        for (Lot lot :
                schedule.lots(group).stream().skip(due.size()).limit(mostLater).toList()) {
            List<Claim.Copies> copies = load.fitting(lot.copies());
            if (!copies.isEmpty() && load.hasRoom(lot, copies)) {
                load.add(lot, copies);
                claims.add(claim(lot.order(), copies, true));
            }
        }
        return new Claims(
                claims, new Claims.Release(first.machine(), schedule.allowedMilliseconds(group, limit, now) / 1000.0));
    }

    private Claim claim(BookedOrder order, List<Claim.Copies> copies, boolean later) {
        Map<String, Claim.UsedStock> used = new LinkedHashMap<>();
        for (BookedLayout layout : later ? List.<BookedLayout>of() : records.layoutsOf(order)) {
            String id = layout.account().stockId();
            if (!layout.account().isOfStoredStock()) {
                used.merge(
                        id,
                        new Claim.UsedStock(
                                id,
                                layout.sheets(),
                                layout.sheets() * layout.account().figures().stockArea()),
                        (one, other) ->
                                new Claim.UsedStock(id, one.sheets() + other.sheets(), one.area() + other.area()));
            }
        }
        return new Claim(
                order.id(),
                copies,
                later,
                List.copyOf(used.values()),
                order.lastNumber + 1,
                order.is(Flag.QUEUED) ? orders.warningsOfReplacing(order) : List.of());
    }

    /** What the due copies ask of the inventory. {@code first} is the order of the first claim, and uses it. */
    InventoryTerms inventory(Claims claims, QueuedOrder first) {
        List<StockNeed> needs = new ArrayList<>();
        for (Claim claim : claims.due()) {
            BookedOrder order = records.order(claim.orderId()).orElse(null);
            if (order == null || claim.copies().isEmpty()) {
                needs.addAll(Objects.requireNonNull((order == null ? first : order.queued).inventory())
                        .needs());
                continue;
            }
            for (Claim.Copies copies : claim.copies()) {
                BookTerms.LineTerms part = order.terms().lines().get(copies.line());
                if (copies.count() > 0) {
                    needs.add(order.terms()
                            .materials()
                            .get(part.material())
                            .need()
                            .withArea(copies.count() * part.boxArea()));
                }
            }
        }
        InventoryTerms own = Objects.requireNonNull(first.inventory());
        return new InventoryTerms(own.units(), StockNeed.merged(needs), own.earlier());
    }

    /** What a job has so far. */
    private static final class Load {
        int orders;
        int parts;
        long copies;
        long bytes;
        double area;

        boolean hasRoom(Lot lot, List<Claim.Copies> more) {
            return orders < PoolTerms.MOST_ORDERS
                    && parts + more.size() <= PoolTerms.MOST_PARTS
                    && copies + count(more) <= PoolTerms.MOST_COPIES
                    && bytes + lot.order().queued.bytes() <= PoolTerms.MOST_BYTES;
        }

        /** As many of a later lot's ordered copies as there is room for. */
        List<Claim.Copies> fitting(List<Claim.Copies> offered) {
            List<Claim.Copies> fitting = new ArrayList<>();
            long room = PoolTerms.MOST_COPIES - copies;
            for (Claim.Copies line : offered) {
                int count = (int) Math.min(room, line.count());
                if (count > 0) {
                    fitting.add(new Claim.Copies(line.line(), count, 0));
                    room -= count;
                }
            }
            return fitting;
        }

        void add(Lot lot, List<Claim.Copies> more) {
            orders++;
            parts += more.size();
            copies += count(more);
            bytes += lot.order().queued.bytes();
            area += lot.area();
        }

        private static long count(List<Claim.Copies> copies) {
            return copies.stream()
                    .mapToLong(line -> (long) line.count() + line.fillers())
                    .sum();
        }
    }
}
