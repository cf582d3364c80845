package io.nestline.engine.rows;

import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Blank;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Plans many irregular parts on several sheets, again and again. Each thread and worker makes plans of its own, and learns from all. */
public record Rows(Planning planning) implements Phase {
    /** The number of plans is this much of the root of the number of bare ones that would fit the budget. */
    private static final double PLANS = 0.65;

    private static final int MOST_PLANS = 24;

    /** The more sheets, the less a walk can do with the few that it takes at a time. */
    private static final double SHARE_A_SHEET = 0.1;

    /** The rest is for a walk that shortens the last sheet. */
    private static final double MOST_SHARE = 0.85;

    /** The rest is for pricing, which starts from these sheets. */
    private static final double SERIES_SHARE = 0.35;

    /** A plan that is nearly whole when the phase ends is worth so much of the phase more. */
    private static final double OVERTIME = 0.25;

    @Override
    public boolean applies() {
        Plan plan = planning.incumbent.best();
        boolean ranksParts = planning.demand
                        .kinds()
                        .mapToDouble(kind -> kind.part().priority())
                        .distinct()
                        .count()
                > 1;
        return planning.searchesOutlines()
                && plan.fills().size() >= 2
                && plan.fills().stream().noneMatch(fill -> fill.blank().stock().isRoll())
                && (planning.isComplete(plan) || !ranksParts);
    }

    @Override
    public double share() {
        double bySheets = Math.min(MOST_SHARE, planning.incumbent.best().fills().size() * SHARE_A_SHEET);
        return planning.isSeries() ? SERIES_SHARE : bySheets;
    }

    @Override
    public void run(Budget phase) {
        Blank broadest = planning.incumbent.best().fills().stream()
                .map(Fill::blank)
                .max(Comparator.comparingDouble(Blank::height))
                .orElseThrow();
        Ruling ruling = new Ruling(planning.demand, broadest);
        Worths worths = new Worths(ruling);
        AtomicInteger next = new AtomicInteger();
        planning.searchers.run(phase, (searcher, budget) -> {
            for (int item = next.getAndIncrement();
                    item < planning.demand.items() && !budget.isSpent();
                    item = next.getAndIncrement()) {
                ruling.stencils(item);
            }
            Budget whole = planning.assignment.budget();
            Budget limit = evaluations -> budget.spend(evaluations) >= 1 + OVERTIME ? 1 : whole.spend(0);
            RowPlanner planner = new RowPlanner(
                    planning,
                    ruling,
                    worths,
                    searcher.random(),
                    new FillCheck(planning.catalogue)::withoutFaults,
                    limit);
            double start = budget.spend(0);
            if (start < 1) {
                offer(planner.plan(evaluations -> 1));
            }
            double bare = Math.max(1e-6, budget.spend(0) - start);
            for (long left = plans(bare); left > 0 && budget.spend(0) + bare / 2 < 1; left--) {
                planning.peers.takeTried().forEach(tried -> worths.correct(tried.fills()));
                planning.peers.tellTried(offer(planner.plan(budget.portion(1.0 / left))));
            }
        });
    }

    /** For one thread. The more there are to learn from, the fewer and better its own plans can be. */
    private long plans(double bare) {
        int planners = planning.searchers.size() * planning.peers.members();
        return Math.max(1, Math.min(MOST_PLANS, Math.round(PLANS / Math.sqrt(bare) / Math.cbrt(planners))));
    }

    private Plan offer(List<Pattern> sheets) {
        planning.pool.addAll(sheets);
        Plan plan = planning.demand.plan(sheets);
        planning.offerCompleted(plan);
        return plan;
    }
}
