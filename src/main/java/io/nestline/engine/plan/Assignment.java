package io.nestline.engine.plan;

import io.nestline.engine.search.Budget;
import io.nestline.engine.type.TypeStore;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/**
 * One order to search, and the means for it.
 *
 * @param onImprovement takes the first nesting and each better one
 * @param sequenceHits counts the placements that a sequence cache spared, and {@code sequenceMisses} those computed
 */
public record Assignment(
        Order order,
        TypeStore.Session types,
        int threads,
        long seed,
        Budget budget,
        Consumer<Nesting> onImprovement,
        LongAdder sequenceHits,
        LongAdder sequenceMisses) {}
