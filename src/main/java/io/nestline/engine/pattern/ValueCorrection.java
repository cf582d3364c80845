package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans sheet after sheet, each the best buy at the present prices, and then makes the parts of wasteful sheets dearer,
 * so that the next plan takes them earlier (Belov and Scheithauer, 2007). It needs no programme, so it serves any
 * number of items. For one thread.
 */
final class ValueCorrection {
    /** How many kinds of stock are tried for a sheet, since an order may list a thousand remnants. */
    private static final int MOST_TRIED = 5;

    /** Above 1, large parts go first, and the small ones that fill any gap are kept for the end. */
    private static final double SIZE_POWER = 1.03;

    /** How far a price moves towards what its sheet wasted. More reacts sooner, and swings. */
    private static final double CORRECTION = 0.5;

    private final Demand demand;
    private final PatternPool pool;
    private final Pricing pricing;
    private final boolean scarce;
    private final double[] prices;

    /** @param scarce whether the stock may be too little for the order, so that priorities count */
    ValueCorrection(Demand demand, PatternPool pool, Pricing pricing, boolean scarce) {
        this.demand = demand;
        this.pool = pool;
        this.pricing = pricing;
        this.scarce = scarce;
        prices = new double[demand.items()];
        Arrays.setAll(prices, this::basePrice);
    }

    private double basePrice(int item) {
        return scarce ? demand.loss(item) : Math.pow(demand.area(item), SIZE_POWER);
    }

    /**
     * Settles sheets until the remainder is empty, nothing more fits, or the budget is spent.
     *
     * @param repeat how often a sheet should at least be cut, while the quantities allow; more makes a plan sooner
     */
    void plan(Remainder remainder, int repeat, double effort, Budget budget) {
        while (!remainder.isEmpty() && budget.spend(1) < 1) {
            Pattern best = bestBuy(remainder, scarce ? 1 : repeat, effort, budget);
            best = best == null && repeat > 1 ? bestBuy(remainder, 1, effort, budget) : best;
            if (best == null) {
                return;
            }
            pool.add(best);
            int[] before = remainder.wanted().clone();
            int times = remainder.cut(best, Integer.MAX_VALUE);
            correct(best, times, before);
        }
    }

    private @Nullable Pattern bestBuy(Remainder remainder, int repeat, double effort, Budget budget) {
        List<Blank> sheets = new ArrayList<>(remainder.sheetsAtHand());
        sheets.sort(Comparator.comparingDouble(Blank::costPerArea));
        Pattern best = null;
        double most = 0;
        for (int at = 0, tried = 0; at < sheets.size() && tried < MOST_TRIED; at++) {
            Blank blank = sheets.get(at);
            int[] share = demand.share(remainder.wanted(), repeat, blank.usableArea(blank.length()));
            Pattern pattern = pricing.best(blank, null, prices, share, effort, budget);
            if (pattern != null && pattern.counts().size() > 0) {
                tried++;
                double merit = pattern.counts().worth(prices, remainder.wanted()) / pattern.cost();
                if (best == null || merit > most) {
                    best = pattern;
                    most = merit;
                }
            }
        }
        return best;
    }

    private void correct(Pattern pattern, int times, int[] wanted) {
        Counts counts = pattern.counts();
        double area = 0;
        for (int at = 0; at < counts.size(); at++) {
            area += counts.copies(at) * demand.area(counts.item(at));
        }
        // A nearly empty last sheet says that its parts were left over, not that they are ten times as hard to place.
        double waste = Math.min(2, pattern.blank().usableArea(pattern.blank().length()) / area);
        int[] quantities = demand.quantities();
        for (int at = 0; at < counts.size(); at++) {
            int item = counts.item(at);
            double weight = CORRECTION * 2 * times * counts.copies(at) / (quantities[item] + wanted[item]);
            prices[item] += weight * (waste * basePrice(item) - prices[item]);
        }
    }
}
