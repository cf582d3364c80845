package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.Arrays;
import java.util.List;

/** Adds patterns to the pool at the programme's prices, and rounds the programme to whole sheets. For one thread. */
public final class ColumnGeneration {
    /** A pivot takes time by the square of the rows; beyond this many, value correction finds prices sooner. */
    private static final int MOST_ROWS = 260;

    /** New patterns for each solution of the programme: fewer waste time on solving, more on stale prices. */
    private static final int BATCH = 12;

    /** Prices jump about from one solution to the next. Searching at a running mean of them needs fewer patterns. */
    private static final double SMOOTHING = 0.7;

    /** The share of a dive's search that comes before any sheet is settled. */
    private static final double ROOT_SHARE = 0.5;

    /** The share of the searches that start from an empty sheet, and not from one of the solution. */
    private static final double FRESH_SHARE = 0.2;

    /** Searches grow longer while they find few patterns, up to this many times the briefest. */
    private static final double MOST_EFFORT = 16;

    /** Makes each dive round in another way. */
    private static final double ROUNDING_NOISE = 0.3;

    /** The simplex's rounding must not cost a pattern its last repeat. */
    private static final double NEARLY_WHOLE = 1e-3;

    private final PatternPool pool;
    private final Pricing pricing;
    private final boolean scarce;
    private final RandomSource random;
    private double[] meanPrices;
    private double[] firstPrices;

    /** @param scarce whether the stock may be too little for the order */
    public ColumnGeneration(Demand demand, PatternPool pool, Pricing pricing, boolean scarce, RandomSource random) {
        this.pool = pool;
        this.pricing = pricing;
        this.scarce = scarce;
        this.random = random;
        meanPrices = new double[demand.items()];
        Arrays.setAll(meanPrices, demand::area);
        firstPrices = meanPrices;
    }

    /** The programme has a row for each item that is wanted, and at most one for each kind of sheet. */
    public static boolean suits(Remainder remainder) {
        long items =
                Arrays.stream(remainder.wanted()).filter(copies -> copies > 0).count();
        return items + remainder.sheetsAtHand().size() <= MOST_ROWS;
    }

    /** Of the last dive, before it settled any sheet. */
    public double[] prices() {
        return firstPrices.clone();
    }

    /**
     * Settles the patterns that the programme uses most, solves it again for what is left, and so on.
     *
     * @param patience how many batches in a row may gain next to nothing before the first sheets are settled
     * @param searching for new patterns; once it is spent, the dive goes on with those of the pool
     * @param whole when this is spent too, the dive ends with copies left
     */
    public void dive(Remainder remainder, int patience, Budget searching, Budget whole) {
        double[] rootPrices = meanPrices;
        for (boolean root = true; !remainder.isEmpty() && !whole.isSpent(); root = false) {
            Programme programme = new Programme(remainder, scarce, random);
            pool.patterns().forEach(programme::add);
            programme.solve(whole);
            double share = root ? ROOT_SHARE : 2.0 / (2 + programme.uses().size());
            generate(programme, remainder, root ? patience : 1 + patience / 8, searching.portion(share), whole);
            if (root) {
                firstPrices = programme.prices();
                rootPrices = meanPrices;
            }
            if (!settle(programme.uses(), remainder, searching.isSpent())) {
                break;
            }
        }
        meanPrices = rootPrices;
    }

    private void generate(Programme programme, Remainder remainder, int patience, Budget budget, Budget whole) {
        List<Blank> sheets = remainder.sheetsAtHand();
        double effort = 1;
        for (int idle = 0; idle < patience && !sheets.isEmpty() && budget.spend(1) < 1; ) {
            double[] prices = programme.prices();
            smooth(prices, remainder.wanted());
            List<Programme.Use> uses = programme.uses();
            double before = programme.cost();
            int found = 0;
            for (int search = 0; search < BATCH && !budget.isSpent(); search++) {
                Pattern start = uses.isEmpty() || random.share() < FRESH_SHARE
                        ? null
                        : uses.get(random.below(uses.size())).pattern();
                Blank blank =
                        start != null && random.share() < 0.7 ? start.blank() : sheets.get(random.below(sheets.size()));
                double[] asked = search % 2 == 0 ? meanPrices : prices;
                Pattern pattern = pricing.best(blank, start, asked, remainder.wanted(), effort, budget);
                if (pattern != null) {
                    double ratio =
                            pattern.counts().worth(prices, remainder.wanted()) / programme.price(pattern.blank());
                    // A pattern that falls just short now is often needed once some sheets are settled.
                    if (ratio > 0.99 && pool.add(pattern)) {
                        programme.add(pattern);
                        found += ratio > 1 + 1e-6 ? 1 : 0;
                    }
                }
            }
            programme.solve(whole);
            effort = found < BATCH / 4 ? Math.min(MOST_EFFORT, 1.3 * effort) : Math.max(1, 0.9 * effort);
            idle = programme.cost() < before * (1 - 2e-5) || found >= BATCH / 2 ? 0 : idle + 1;
        }
    }

    private void smooth(double[] prices, int[] wanted) {
        double now = Prices.total(prices, wanted);
        double before = Prices.total(meanPrices, wanted);
        if (now > 0) {
            double kept = before > 0 ? SMOOTHING * now / before : 0;
            double[] old = meanPrices;
            meanPrices = new double[prices.length];
            Arrays.setAll(meanPrices, item -> kept * old[item] + (1 - SMOOTHING) * prices[item]);
        }
    }

    /** Whole sheets where there are any, and otherwise the nearest to whole. Returns whether any was settled. */
    private boolean settle(List<Programme.Use> uses, Remainder remainder, boolean hasty) {
        uses.forEach(use -> pool.add(use.pattern()));
        int sheets = 0;
        for (Programme.Use use : uses) {
            if (use.times() > 1 - NEARLY_WHOLE) {
                sheets += remainder.cut(use.pattern(), (int) (use.times() + NEARLY_WHOLE));
            }
        }
        if (sheets > 0 || uses.isEmpty()) {
            return sheets > 0;
        }
        Programme.Use chosen = uses.get(0);
        double most = 0;
        for (Programme.Use use : uses) {
            double merit = use.times() * (1 + ROUNDING_NOISE * random.share());
            if (merit > most) {
                most = merit;
                chosen = use;
            }
        }
        sheets = remainder.cut(chosen.pattern(), 1);
        for (Programme.Use use : uses) {
            if (use.times() > (hasty ? 0.5 : 0.8) && use.pattern().counts().timesWithin(remainder.wanted()) > 0) {
                sheets += remainder.cut(use.pattern(), 1);
            }
        }
        return sheets > 0;
    }
}
