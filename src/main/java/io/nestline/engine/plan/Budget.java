package io.nestline.engine.plan;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** What a phase of the search may spend. */
public interface Budget {
    /** Books evaluations, and returns the share of the phase that is spent: 1 or more to stop. */
    double spend(long evaluations);

    default boolean isSpent() {
        return spend(0) >= 1;
    }

    /** This phase, ended as soon as the condition holds. */
    default Budget until(BooleanSupplier done) {
        return evaluations -> done.getAsBoolean() ? 1 : spend(evaluations);
    }

    /** This phase, which also tells {@code tally} of the evaluations that are booked through it. */
    default Budget counting(LongConsumer tally) {
        return evaluations -> {
            tally.accept(evaluations);
            return spend(evaluations);
        };
    }

    /** This phase, ended sooner if one thread spends {@code quota} evaluations in it. Only that thread may use it. */
    default Budget within(double quota) {
        long[] used = new long[1];
        return evaluations -> {
            used[0] += evaluations;
            return Math.max(spend(evaluations), used[0] / quota);
        };
    }

    /** The phase that starts now and ends when {@code share} of what is left of this one is spent. */
    default Budget portion(double share) {
        double start = spend(0);
        double span = Math.max(1e-9, share * (1 - start));
        return evaluations -> {
            double spent = spend(evaluations);
            return spent >= 1 ? 1 : (spent - start) / span;
        };
    }
}
