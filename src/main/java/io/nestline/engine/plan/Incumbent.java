package io.nestline.engine.plan;

import java.util.List;
import java.util.function.Consumer;

/** The tightest valid plan of one search, which its threads go on from. What is given out is for the gate to say. */
public final class Incumbent {
    private final Consumer<Plan> onImprovement;
    private volatile Plan best;

    public Incumbent(Plan first, Consumer<Plan> onImprovement) {
        best = first;
        this.onImprovement = onImprovement;
    }

    /** Of a search for one sheet, which is no plan of the order yet. */
    public static Incumbent of(Fill sheet) {
        return new Incumbent(new Plan(List.of(sheet)), plan -> {});
    }

    public Plan best() {
        return best;
    }

    /** Takes a plan that is known to be valid, if it is the better one. */
    public synchronized boolean offer(Plan plan) {
        if (!plan.isTighterThan(best)) {
            return false;
        }
        best = plan;
        onImprovement.accept(plan);
        return true;
    }
}
