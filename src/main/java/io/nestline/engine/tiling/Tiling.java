package io.nestline.engine.tiling;

import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Kind;
import java.util.concurrent.atomic.DoubleAccumulator;

/** Looks for sheets with no waste among polygons that take several sheets. */
public record Tiling(Planning planning) implements Phase {
    /** At most. An order that tiles gains whole sheets here, and nothing later. */
    private static final double SHARE = 0.6;

    /** Of the phase. It ends after this without a new pattern, or after twice as long as its patterns have taken. */
    private static final double PATIENCE = 0.04 / SHARE;

    @Override
    public boolean applies() {
        return !planning.isSawn()
                && planning.incumbent.best().fills().size() >= 2
                && planning.demand.items() >= 2
                && !planning.demand.kinds().allMatch(Kind::isRectangle);
    }

    @Override
    public double share() {
        return SHARE;
    }

    @Override
    public void run(Budget phase) {
        DoubleAccumulator deadline = new DoubleAccumulator(Math::max, PATIENCE);
        planning.searchers.run(phase.until(planning::hasLeastCost), (searcher, share) -> {
            Budget budget = evaluations -> share.spend(evaluations) >= Math.min(1, deadline.get()) ? 1 : 0;
            Tiler tiler = new Tiler(
                    planning.demand,
                    planning.pool,
                    searcher.random(),
                    () -> deadline.accumulate(PATIENCE + 3 * share.spend(0)));
            while (!tiler.isHopeless() && budget.spend(1) < 1) {
                Remainder remainder = new Remainder(planning.demand);
                if (tiler.settle(remainder, budget)) {
                    planning.offerCompleted(remainder);
                    planning.offerFromThePool(searcher.random(), share);
                }
            }
        });
    }
}
