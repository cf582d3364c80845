package io.nestline.engine.volume;

import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Takes fair shares of the copies that are wanted, which are counted by the index of their kind. */
final class Shares {
    /** Of the budget, for a large order's repeated sheets or blocks. The rest is for its last sheets, and its seams. */
    static final double SHARE = 0.65;

    /** Beyond this many pieces, the later phases reach too few of them to matter. */
    private static final int HUGE = 5000;

    /** A layout that is cut so often repays a search of its own, even in a small order. */
    private static final int MANY_REPEATS = 5;

    /** The last sheets are left to the search that empties and shortens them together. */
    static final double LEAST_SHEETS = 1.3;

    private Shares() {}

    /** Whether the order is better searched in shares than all at once. */
    static boolean pay(Planning planning) {
        Plan plan = planning.incumbent.best();
        return planning.searchesOutlines()
                && (plan.pieceCount() > Planning.MANY_PIECES
                        || plan.fills().stream().anyMatch(fill -> plan.repeats(fill) >= MANY_REPEATS));
    }

    static double ofTheBudget(Planning planning, double ifHuge) {
        return planning.incumbent.best().pieceCount() > HUGE ? ifHuge : SHARE;
    }

    /** The highest repeat up to {@code most} that leaves a large enough share, sought in steps of a factor below 1. */
    static int mostRepeats(int most, double step, IntPredicate leavesEnough) {
        int repeat = most;
        while (repeat > 1 && !leavesEnough.test(repeat)) {
            repeat = Math.min(repeat - 1, (int) (step * repeat));
        }
        return repeat;
    }

    static int[] divided(int[] wanted, int repeat) {
        return Arrays.stream(wanted).map(copies -> copies / repeat).toArray();
    }

    /** Every so-manyth copy by size, so that the share has large and small ones. */
    static int[] dealt(int[] wanted, double every, Catalogue catalogue) {
        int[] share = new int[wanted.length];
        int passed = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            double before = Math.ceil(passed / every);
            passed += wanted[kind.index()];
            share[kind.index()] = (int) (Math.ceil(passed / every) - before);
        }
        return share;
    }

    /** A share of just under an area, in which all sizes have their part. */
    static int[] worth(int[] wanted, double area, Catalogue catalogue) {
        int[] share = new int[wanted.length];
        double part = area / area(wanted, catalogue);
        double owed = 0;
        double left = area;
        for (Kind kind : catalogue.kindsByRank()) {
            owed += part * wanted[kind.index()] * kind.area();
            int copies = (int) Math.max(
                    0, Math.min(Math.min(wanted[kind.index()], left / kind.area()), Math.ceil(owed / kind.area())));
            share[kind.index()] = copies;
            owed -= copies * kind.area();
            left -= copies * kind.area();
        }
        return share;
    }

    static double area(int[] copies, Catalogue catalogue) {
        double area = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            area += copies[kind.index()] * kind.area();
        }
        return area;
    }
}
