package io.nestline.pipeline.queue;

import io.nestline.job.pool.PoolTerms;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.pipeline.inventory.Stockroom;
import io.nestline.pipeline.stored.QueuedOrder;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Gathers orders that may share sheets, until their pool is full or due. */
final class Pools {

    private final Jobs jobs;
    private final Stockroom room;
    private final double fullSheets;

    /** With the parts of {@code fullSheets} sheets, the one that is partly used matters little. */
    Pools(Jobs jobs, Stockroom room, double fullSheets) {
        this.room = room;
        this.jobs = jobs;
        this.fullSheets = fullSheets;
    }

    void add(QueuedOrder order) {
        jobs.openPoolFor(order).filter(pool -> !hasRoom(pool, order)).ifPresent(this::close);
        jobs.openPoolFor(order).ifPresentOrElse(pool -> jobs.add(pool, order), () -> jobs.create(List.of(order), true));
        jobs.openPoolFor(order)
                .filter(pool -> pool.orders.size() >= PoolTerms.MOST_ORDERS
                        || sum(pool.orders, PoolTerms::partArea)
                                >= fullSheets * Math.max(terms(order).sheetArea(), stored(order, room::sheetArea)))
                .ifPresent(this::close);
    }

    private boolean hasRoom(Job pool, QueuedOrder order) {
        List<QueuedOrder> all =
                Stream.concat(pool.orders.stream(), Stream.of(order)).toList();
        return sum(all, PoolTerms::parts) <= PoolTerms.MOST_PARTS
                && sum(all, PoolTerms::copies) <= PoolTerms.MOST_COPIES
                && all.stream().mapToLong(QueuedOrder::bytes).sum() <= PoolTerms.MOST_BYTES
                && sum(all, PoolTerms::partArea)
                        <= PoolTerms.SAFE_UTILIZATION * (terms(order).stockArea() + stored(order, room::area));
    }

    /** An area of the inventory, in the order's units. */
    private static double stored(QueuedOrder order, ToDoubleFunction<List<StockNeed>> area) {
        InventoryTerms inventory = order.inventory();
        return inventory == null
                ? 0
                : area.applyAsDouble(inventory.needs())
                        / Math.pow(inventory.units().millimetres(), 2);
    }

    void closeWhatIsDue(long now) {
        jobs.openPools().stream().filter(pool -> pool.deadline() <= now).forEach(this::close);
    }

    long nextDeadline() {
        return jobs.openPools().stream().mapToLong(Job::deadline).min().orElse(Long.MAX_VALUE);
    }

    private void close(Job pool) {
        jobs.change(pool, () -> pool.open = false);
    }

    private static double sum(List<QueuedOrder> orders, ToDoubleFunction<PoolTerms> figure) {
        return orders.stream().map(Pools::terms).mapToDouble(figure).sum();
    }

    private static PoolTerms terms(QueuedOrder order) {
        return Objects.requireNonNull(order.pool());
    }
}
