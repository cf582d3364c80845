package io.nestline.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Says when a search ends, and how far along it is, since the search paces its phases by that. It is asked often and
 * from several threads. However early it stops, the search still finishes its first layout.
 */
@FunctionalInterface
public interface StopRule {
    /** The share of the budget that is spent: 0 at the start, 1 or more to stop. */
    double spent(long evaluations);

    /** The clock starts with this call. */
    static StopRule after(Duration limit) {
        long start = System.nanoTime();
        double nanos = Math.max(1, limit.getSeconds() * 1e9 + limit.getNano());
        return timed(evaluations -> (System.nanoTime() - start) / nanos);
    }

    /** With one thread and a seed, a search under this rule repeats exactly. */
    static StopRule afterEvaluations(long limit) {
        return evaluations -> evaluations >= limit ? 1 : evaluations / (double) limit;
    }

    static StopRule when(BooleanSupplier requested) {
        return evaluations -> requested.getAsBoolean() ? 1 : 0;
    }

    /** Also stops when {@code cutOff} does. This rule alone sets the pace, so a cut-off that never fires changes nothing. */
    default StopRule or(StopRule cutOff) {
        StopRule both = evaluations -> cutOff.spent(evaluations) >= 1 ? 1 : spent(evaluations);
        return isTimed() ? timed(both) : both;
    }

    /**
     * Whether a clock sets the pace. Such a search cannot repeat exactly in any case, so it starts from the patterns that
     * the cache has of earlier orders.
     */
    default boolean isTimed() {
        return false;
    }

    private static StopRule timed(StopRule rule) {
        return new StopRule() {
            @Override
            public double spent(long evaluations) {
                return rule.spent(evaluations);
            }

            @Override
            public boolean isTimed() {
                return true;
            }
        };
    }
}
