package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;

/** Makes one whole plan after another, each from better prices and with more effort than the last. For one thread. */
public final class PatternRounds {
    /** Value correction searches each sheet for longer until a plan takes this share of the budget. */
    private static final double CORRECTION_SHARE = 0.04;

    /** Beyond this, one sheet's search gains less than a further plan at corrected prices. */
    private static final double MOST_EFFORT = 50;

    /** The first plan aims at about so many layouts, so that it comes soon however large the order is. */
    private static final int FIRST_LAYOUTS = 30;

    /** Batches of patterns without a gain that end the first dive. Few, so that a plan comes soon; later dives get more. */
    private static final int FIRST_PATIENCE = 4;

    private final Demand demand;
    private final ValueCorrection correction;
    private final ColumnGeneration generation;
    private final boolean suitsProgramme;
    private double effort = 0.1;
    private int repeat;
    private int dives;

    /** @param scarce whether the stock may be too little for the order */
    public PatternRounds(Demand demand, PatternPool pool, Pricing pricing, boolean scarce, RandomSource random) {
        this.demand = demand;
        correction = new ValueCorrection(demand, pool, pricing, scarce);
        generation = new ColumnGeneration(demand, pool, pricing, scarce, random);
        Remainder whole = new Remainder(demand);
        suitsProgramme = ColumnGeneration.suits(whole);
        double largest = whole.sheetsAtHand().stream()
                .mapToDouble(blank -> blank.usableArea(blank.length()))
                .max()
                .orElse(whole.area());
        repeat = (int) Math.max(1, Math.min(1e5, whole.area() / largest / FIRST_LAYOUTS));
    }

    /**
     * The next plan. It leaves copies over if the stock or the budget runs out.
     *
     * @param byProgramme whether to take prices from the programme, if the order is not too large for that
     * @param searching the part of the budget that the programme may take for new patterns
     */
    public Remainder next(boolean byProgramme, Budget searching, Budget budget) {
        Remainder remainder = new Remainder(demand);
        if (byProgramme && suitsProgramme) {
            generation.dive(remainder, FIRST_PATIENCE + 2 * dives++, searching, budget);
            finish(remainder, budget);
        } else {
            double start = budget.spend(0);
            correction.plan(remainder, repeat, effort, budget);
            if (budget.spend(0) - start < CORRECTION_SHARE) {
                repeat = Math.max(1, repeat / 2);
                effort = Math.min(MOST_EFFORT, (effort < 1 && repeat == 1 ? 3 : 1.5) * effort);
            }
        }
        return remainder;
    }

    /** The programme's prices for the whole order, as of its last dive. */
    public double[] prices() {
        return generation.prices();
    }

    /** Settles the few copies that are left. */
    public void finish(Remainder remainder, Budget budget) {
        correction.plan(remainder, 1, 1, budget);
    }
}
