package io.nestline.engine.driver;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import java.util.List;

/** Lays parts that are wanted in quantity in rows, singly or as mated pairs, where that beats their boxes. */
record LatticePlan(Planning planning) implements Phase {
    @Override
    public boolean applies() {
        return planning.searchesOutlines();
    }

    /** The packer has a budget of its own for lattices, since later phases ask it for more. */
    @Override
    public void run(Budget budget) {
        Plan plan = planning.packer.sheets(true).complete(List.of());
        planning.pool.addAll(planning.demand.patterns(plan));
        planning.offer(plan);
    }
}
