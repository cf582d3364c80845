package io.nestline.engine.shortening;

import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Kind;

/** Goes on from the race with parts that may turn off the angles that have pair tables. */
public record Turning(Planning planning) implements Phase {
    /** What the race leaves to this phase. From 0.3 to 0.65 it matters little. */
    static final double SHARE_OF_THE_WALKS = 0.45;

    /** With fewer pieces, distance fields are quick enough, and every move can turn one. Set on rolls of 48 to 160. */
    private static final int LEAST_TURNING_IN_PRESSES = 40;

    @Override
    public boolean applies() {
        return Shortener.suits(planning)
                && planning.catalogue.suitsPairTables()
                && planning.catalogue.kindsByRank().stream().anyMatch(Kind::gainsByTurning);
    }

    @Override
    public void run(Budget budget) {
        searchers(planning.incumbent.best())
                .run(
                        budget,
                        (searcher, share) -> new Shortener(searcher, planning.incumbent, share)
                                .press()
                                .anneal());
    }

    /**
     * Among many pieces, distance fields are too slow to get back to a dense layout. But pair tables put each piece back
     * at a listed angle, which takes room that only the last sheet has.
     */
    private Searchers searchers(Plan plan) {
        return plan.fills().size() == 1
                        && plan.last().blank().obstacles().isEmpty()
                        && plan.pieceCount() >= LEAST_TURNING_IN_PRESSES
                        && plan.pieceCount() <= Planning.MANY_PIECES
                ? planning.searchers.turningInPresses()
                : planning.searchers.turningInMoves();
    }
}
