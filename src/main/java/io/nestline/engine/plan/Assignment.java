package io.nestline.engine.plan;

import io.nestline.engine.type.TypeStore;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * One order to search, and the means for it.
 *
 * @param onImprovement takes the first nesting and each better one
 * @param sequenceHits counts the placements that a sequence cache spared, and {@code sequenceMisses} those computed
 * @param onLeastCost takes each cost below which the search proves that no complete nesting can go
 */
public record Assignment(
        Order order,
        TypeStore.Session types,
        int threads,
        long seed,
        Budget budget,
        Consumer<Nesting> onImprovement,
        LongAdder sequenceHits,
        LongAdder sequenceMisses,
        DoubleConsumer onLeastCost) {
    /** For a caller that has no use for proofs. */
    public Assignment(
            Order order,
            TypeStore.Session types,
            int threads,
            long seed,
            Budget budget,
            Consumer<Nesting> onImprovement,
            LongAdder sequenceHits,
            LongAdder sequenceMisses) {
        this(order, types, threads, seed, budget, onImprovement, sequenceHits, sequenceMisses, cost -> {});
    }
}
