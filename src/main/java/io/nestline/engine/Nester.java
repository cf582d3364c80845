package io.nestline.engine;

import io.nestline.engine.commonline.CommonLineSearch;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.type.TypeStore;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;

/** Nests orders. Thread safe: several orders may run at once, each on its own threads. */
public final class Nester {
    private final TypeCache cache;
    private final int threads;

    /** A nester on all cores, with a cache of its own. */
    public Nester() {
        this(TypeCache.forHeap(), Runtime.getRuntime().availableProcessors());
    }

    public Nester(TypeCache cache, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A search needs at least 1 thread, not " + threads + ".");
        }
        this.cache = cache;
        this.threads = threads;
    }

    public Outcome nest(Order order, StopRule stop, long seed) {
        return nest(order, stop, seed, outcome -> {});
    }

    public Outcome nest(Order order, StopRule stop, long seed, Consumer<Outcome> onImprovement) {
        return nest(order, Strategy.AUTO, stop, seed, onImprovement);
    }

    /**
     * Searches until {@code stop} says so, the calling thread is interrupted, or the result cannot be bettered.
     *
     * @param onImprovement gets the first nesting and each better one, from the search's threads but one at a time; the
     *     search waits for it
     */
    public Outcome nest(Order order, Strategy strategy, StopRule stop, long seed, Consumer<Outcome> onImprovement) {
        long start = System.nanoTime();
        TypeStore.Session session = cache.open(stop.isTimed());
        AtomicLong evaluations = new AtomicLong();
        LongAdder sequenceHits = new LongAdder();
        LongAdder sequenceMisses = new LongAdder();
        DoubleAccumulator leastCost = new DoubleAccumulator(Math::max, 0);
        Function<Nesting, Outcome> outcome = nesting -> new Outcome(
                nesting,
                (System.nanoTime() - start) / 1e9,
                evaluations.get(),
                session.hits(),
                session.misses(),
                session.buildSeconds(),
                sequenceHits.sum(),
                sequenceMisses.sum(),
                leastCost.get());

        Consumer<Nesting> listener = nesting -> onImprovement.accept(outcome.apply(nesting));
        Thread caller = Thread.currentThread();
        Budget budget = spent -> caller.isInterrupted() ? 1 : stop.spent(evaluations.addAndGet(spent));
        return outcome.apply(FixedParts.nest(
                new Assignment(
                        order,
                        session,
                        threads,
                        seed,
                        budget,
                        listener,
                        sequenceHits,
                        sequenceMisses,
                        leastCost::accumulate),
                rest -> MaterialSearch.nest(rest, own -> CommonLineSearch.nest(own, strategy::nest))));
    }
}
