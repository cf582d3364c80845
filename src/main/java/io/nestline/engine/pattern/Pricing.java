package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.type.Blank;
import org.jspecify.annotations.Nullable;

/** A search for the one sheet that is worth most at given prices. For one thread. */
public interface Pricing {
    /** For choosing among the patterns that there are. */
    Pricing NONE = (blank, start, prices, wanted, effort, budget) -> null;

    /**
     * The best sheet that was found, or null if there is none. Neither array may be changed.
     *
     * @param start a good sheet to go on from, perhaps of other stock; the search may pass over it
     * @param prices what a copy of each item is worth
     * @param wanted the most copies of each item
     * @param effort 1 for the briefest search that is of use, and more for one that is so many times longer
     */
    @Nullable
    Pattern best(Blank blank, @Nullable Pattern start, double[] prices, int[] wanted, double effort, Budget budget);
}
