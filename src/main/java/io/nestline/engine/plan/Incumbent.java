package io.nestline.engine.plan;

import java.util.function.Consumer;

/** The best valid plan that the threads have found. */
public final class Incumbent {
    private final Consumer<Plan> onImprovement;
    private volatile Plan best;

    public Incumbent(Plan first, Consumer<Plan> onImprovement) {
        best = first;
        this.onImprovement = onImprovement;
    }

    public Plan best() {
        return best;
    }

    /** Takes a plan that is known to be valid, if it is the better one. */
    public synchronized boolean offer(Plan plan) {
        if (!plan.isBetterThan(best)) {
            return false;
        }
        best = plan;
        onImprovement.accept(plan);
        return true;
    }
}
