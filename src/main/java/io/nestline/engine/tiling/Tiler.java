package io.nestline.engine.tiling;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.PatternPool;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Settles sheets with no waste for as long as it finds them, again and again in other orders. For one thread. */
final class Tiler {
    /** Evaluations for a first search. A wrong first tile can cost any amount, so many short searches beat one long. */
    private static final double QUOTA = 20_000;

    /** Searches that may fail for one sheet in the first round. Each later round allows one more. */
    private static final int FIRST_FAILURES = 8;

    private static final int MOST_SHEET_KINDS = 8;

    private final Demand demand;
    private final PatternPool pool;
    private final List<TilingSearch> searches = new ArrayList<>();
    private final Runnable onNewPattern;
    private int rounds;

    Tiler(Demand demand, PatternPool pool, RandomSource random, Runnable onNewPattern) {
        this.onNewPattern = onNewPattern;
        this.demand = demand;
        this.pool = pool;
        TileSet asDrawn = new TileSet(demand, true);
        TileSet turned = new TileSet(demand, false);
        searches.add(new TilingSearch(demand, asDrawn, random));
        if (turned.size() > asDrawn.size()) {
            searches.add(new TilingSearch(demand, turned, random));
        }
    }

    /** Whether it has been shown that the order's parts tile no sheet. */
    boolean isHopeless() {
        return searches.isEmpty();
    }

    /** Returns whether the pool has gained a pattern. */
    boolean settle(Remainder remainder, Budget budget) {
        TilingSearch search = searches.get(rounds++ % searches.size());
        boolean whole = remainder.settled().isEmpty();
        List<Blank> open = new ArrayList<>(remainder.sheetsAtHand().stream()
                .filter(Blank::isPlain)
                .sorted(Comparator.comparingDouble(Blank::costPerArea))
                .limit(MOST_SHEET_KINDS)
                .toList());
        boolean gained = false;
        boolean exhaustive = true;
        for (int failures = 0; !open.isEmpty() && !remainder.isEmpty() && budget.spend(1) < 1; ) {
            Blank blank = open.get(0);
            Fill fill =
                    search.cover(blank, remainder.wanted(), budget.within(QUOTA * Integer.lowestOneBit(++failures)));
            if (fill != null) {
                Pattern pattern = new FillPattern(demand, fill);
                if (pool.add(pattern)) {
                    gained = true;
                    onNewPattern.run();
                }
                remainder.cut(pattern, Integer.MAX_VALUE);
                failures = 0;
            }
            if (remainder.atHand(blank) == 0
                    || (fill == null && (!search.wasCutOff() || failures > FIRST_FAILURES + rounds))) {
                exhaustive &= !search.wasCutOff();
                open.remove(0);
                failures = 0;
            }
        }
        if (whole && exhaustive && open.isEmpty() && remainder.settled().isEmpty()) {
            searches.remove(search);
        }
        return gained;
    }
}
