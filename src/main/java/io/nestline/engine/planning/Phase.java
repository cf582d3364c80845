package io.nestline.engine.planning;

import io.nestline.engine.plan.Budget;

/** One way of looking for a better plan. It is made from the {@link Planning} when its turn comes, and only offers plans. */
public interface Phase {
    /** Whether it suits the order, and the best plan so far. */
    boolean applies();

    /** Of the budget that is left when it starts. It may end sooner, and so pass its time on. */
    default double share() {
        return 1;
    }

    /** Of the whole budget: what the searches must leave to a phase that finishes their plan. */
    default double keptBack() {
        return 0;
    }

    void run(Budget budget);
}
