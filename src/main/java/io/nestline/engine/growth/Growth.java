package io.nestline.engine.growth;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import java.util.Arrays;

/** Finds room for the copies that the plan so far leaves over. */
public record Growth(Planning planning) implements Phase {
    /** A copy more outranks any offcut, so it gets nearly all of the time. */
    private static final double SHARE = 0.9;

    /** With sheets to spare, what is left over most likely fits nowhere, and the time is better spent on the rest. */
    private static final double DOUBTFUL_SHARE = 0.25;

    @Override
    public boolean applies() {
        return planning.searchesOutlines() && !planning.isComplete(planning.incumbent.best());
    }

    @Override
    public double share() {
        int[] sheetsLeft = planning.incumbent.best().sheetsLeft(planning.catalogue.blanks());
        return Arrays.stream(sheetsLeft).anyMatch(left -> left > 0) ? DOUBTFUL_SHARE : SHARE;
    }

    @Override
    public void run(Budget budget) {
        int[] wanted = planning.catalogue.quantities();
        planning.searchers.run(
                budget,
                (searcher, share) -> new Grower(searcher, planning.incumbent, wanted, Grower.Scope.STOCK).run(share));
    }
}
