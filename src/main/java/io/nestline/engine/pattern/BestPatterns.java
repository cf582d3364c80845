package io.nestline.engine.pattern;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The best plan that a search by patterns has found, kept as patterns so that it can go on from them. Thread safe. */
public final class BestPatterns {
    /**
     * One plan, as patterns and as fills.
     *
     * @param sheets in the order of cutting
     * @param plan of the same sheets, with each item's first line in place of the others
     */
    public record Choice(List<Pattern> sheets, Plan plan, boolean complete) {
        public static Choice of(Demand demand, List<Pattern> sheets) {
            Map<Fill, Pattern> patterns = new HashMap<>();
            sheets.forEach(sheet -> patterns.put(sheet.fill(), sheet));
            Plan plan = Plan.inCuttingOrder(sheets.stream().map(Pattern::fill).toList());
            return new Choice(
                    plan.fills().stream()
                            .map(fill -> Objects.requireNonNull(patterns.get(fill)))
                            .toList(),
                    plan,
                    plan.pieceCount() == demand.copies());
        }

        public double cost() {
            return plan.cost();
        }

        public Pattern last() {
            return sheets.get(sheets.size() - 1);
        }
    }

    private final Demand demand;
    private final Consumer<Plan> proposals;
    private volatile Choice best;

    /** {@code proposals} gets each plan that takes no more stock than the best before it. */
    public BestPatterns(Demand demand, List<Pattern> first, Consumer<Plan> proposals) {
        this.demand = demand;
        this.proposals = proposals;
        best = Choice.of(demand, first);
    }

    public Choice best() {
        return best;
    }

    /** Returns whether the sheets, which must be valid, are the new best. */
    public boolean offer(List<Pattern> sheets) {
        Choice choice = Choice.of(demand, sheets);
        synchronized (this) {
            if (!best.plan.takesLessStockThan(choice.plan)) {
                proposals.accept(demand.plan(choice.sheets));
            }
            boolean better = choice.plan.isTighterThan(best.plan);
            best = better ? choice : best;
            return better;
        }
    }
}
