package io.nestline.engine.driver;

import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.PatternMemory;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import java.util.List;

/** Starts from the plan and the patterns that the type cache has of earlier orders. */
record Recall(Planning planning) implements Phase {
    /** Recalled patterns are only tested and chosen among, which seldom takes this long. */
    private static final double SHARE = 0.1;

    /** Leaves the best plan for later orders, or the one before its fillers if it has any. */
    static void remember(Planning planning, Plan withoutFillers) {
        Plan best = planning.gate.plan();
        new PatternMemory(planning.demand)
                .keep(best.pieceCount() > withoutFillers.pieceCount() ? withoutFillers : best, planning.pool);
    }

    @Override
    public boolean applies() {
        return planning.catalogue.session().recalls();
    }

    @Override
    public double share() {
        return SHARE;
    }

    @Override
    public void run(Budget budget) {
        PatternMemory memory = new PatternMemory(planning.demand);
        List<Pattern> plan = memory.plan();
        if (!plan.isEmpty()) {
            planning.gate.offer(planning.demand.plan(plan));
        }
        List<Pattern> known = memory.patterns(budget);
        planning.pool.addAll(known);
        planning.pool.addAll(plan);
        if (!known.isEmpty()) {
            planning.offerFromThePool(planning.searchers.first().random(), budget);
        }
    }
}
