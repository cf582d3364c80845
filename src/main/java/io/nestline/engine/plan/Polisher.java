package io.nestline.engine.plan;

import io.nestline.engine.compaction.Compactor;
import io.nestline.engine.search.Budget;

/** Presses the last sheet on its true outlines and at all allowed angles, harder and softer by turns. */
final class Polisher {
    private static final int EFFORT = 150;
    private static final double LEAST_SOFTNESS = 0.0005;
    private static final double SOFTNESS_RANGE = 40;

    private Polisher() {}

    static void run(Worker worker, Incumbent incumbent, Budget budget) {
        Compactor compactor = Compactor.onTrueOutlines(worker.catalogue());
        while (budget.spend(1) < 1) {
            Plan best = incumbent.best();
            double softness =
                    LEAST_SOFTNESS * Math.pow(SOFTNESS_RANGE, worker.dice().share());
            compactor
                    .compact(best.last(), best.last().length(), softness, EFFORT, budget)
                    .ifPresent(fill -> worker.submit(best.withLast(fill), incumbent));
        }
    }
}
