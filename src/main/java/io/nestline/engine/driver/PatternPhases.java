package io.nestline.engine.driver;

import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.ColumnGeneration;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.LayoutReduction;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.PatternMemory;
import io.nestline.engine.pattern.PatternPool;
import io.nestline.engine.pattern.PatternRounds;
import io.nestline.engine.pattern.Pricing;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.rectangle.BoxSuitability;
import io.nestline.engine.rectangle.RectanglePlanner;
import io.nestline.engine.slanted.SlantedPricing;
import io.nestline.engine.slanted.SlantedSearch;
import io.nestline.engine.tiling.Tiler;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.volume.OverlapPricing;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Function;

/** The phases that plan by patterns. Each says when it runs, and takes its share of the budget that it is given. */
final class PatternPhases {
    /** With fewer copies of a mean item pricing does not pay, as a pattern that took long to find is cut only once. */
    private static final double LEAST_COPIES = 2;

    private static final double PRICING_SHARE_A_SHEET = 1.0 / 30;
    private static final double MOST_PRICING_SHARE = 0.85;
    private static final double DIVE_SHARE = 0.7;

    /** Tiling ends after this share without a new pattern, or after twice as long as its patterns have taken. */
    private static final double TILING_PATIENCE = 0.04;

    private static final double TILING_SHARE = 0.6;

    /** The share that boxes get where they say little of the parts: enough for a grid, or a saw's plan. */
    private static final double LEAST_BOX_SHARE = 0.03;

    /** Slanted parts in quantity lie in rips, which are boxes too. */
    private static final double LEAST_SAWN_BOX_SHARE = 0.2;

    /** Parts that fill this much of their boxes get that least share, and those that fill them all get the most. */
    private static final double LEAST_SOLIDITY = 0.88;

    private static final double MOST_BOX_SHARE = 0.85;

    private final Planning planning;
    private final Catalogue catalogue;
    private final Demand demand;
    private final PatternPool pool;
    private final boolean boxesSuffice;

    PatternPhases(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
        demand = planning.demand;
        pool = planning.pool;
        boxesSuffice = BoxSuitability.suffice(demand);
    }

    /** Whether no search but that of boxes can do better, or keep to the order's saw. */
    boolean boxesSuffice() {
        return boxesSuffice;
    }

    void recall(PatternMemory memory, Budget budget) {
        List<Pattern> plan = memory.plan();
        if (!plan.isEmpty()) {
            planning.select(demand.plan(plan));
        }
        List<Pattern> known = memory.patterns(budget);
        pool.addAll(known);
        pool.addAll(plan);
        if (!known.isEmpty()) {
            chooseFromThePool(planning.searchers.first(), budget);
        }
    }

    private void chooseFromThePool(Searcher searcher, Budget budget) {
        Remainder remainder = new Remainder(demand);
        if (ColumnGeneration.suits(remainder)) {
            pool.addAll(demand.patterns(planning.incumbent.best()));
            new ColumnGeneration(demand, pool, Pricing.NONE, isScarce(), searcher.random())
                    .dive(remainder, 0, evaluations -> 1, budget);
            planning.complete(remainder, budget);
        }
    }

    private boolean isScarce() {
        return !planning.isComplete(planning.incumbent.best());
    }

    void tile(Budget whole) {
        if (planning.isSawn()
                || planning.incumbent.best().fills().size() < 2
                || demand.items() < 2
                || demand.kinds().allMatch(Kind::isRectangle)) {
            return;
        }
        Budget phase = planning.untilLeastCost(whole.portion(TILING_SHARE));
        DoubleAccumulator deadline = new DoubleAccumulator(Math::max, TILING_PATIENCE / TILING_SHARE);
        planning.searchers.run(phase, (searcher, share) -> {
            Budget budget = evaluations -> share.spend(evaluations) >= Math.min(1, deadline.get()) ? 1 : 0;
            Tiler tiler = new Tiler(
                    demand,
                    pool,
                    searcher.random(),
                    () -> deadline.accumulate(TILING_PATIENCE / TILING_SHARE + 3 * share.spend(0)));
            while (!tiler.isHopeless() && budget.spend(1) < 1) {
                Remainder remainder = new Remainder(demand);
                if (tiler.settle(remainder, budget)) {
                    planning.complete(remainder, share);
                    chooseFromThePool(searcher, share);
                }
            }
        });
    }

    void packBoxes(boolean finishing, Budget budget) {
        Plan first = planning.incumbent.best();
        double solidity = BoxSuitability.solidity(demand);
        double boxiness = Math.max(0, (solidity - LEAST_SOLIDITY) / (1 - LEAST_SOLIDITY));
        boolean hasSheets = !new Remainder(demand).sheetsAtHand().isEmpty();
        if (budget.isSpent() || demand.items() == 0 || (boxiness == 0 && !hasSheets && !planning.isSawn())) {
            return;
        }
        boolean few = first.fills().size() < Planning.MANY_SHEETS;
        double least = planning.isSawn() && !few ? LEAST_SAWN_BOX_SHARE : LEAST_BOX_SHARE;
        // On a few sheets the other searches see the whole plan, and gain more from the parts' true outlines.
        double share = boxesSuffice ? 1 : Math.max(least, boxiness * (few ? MOST_BOX_SHARE / 2 : MOST_BOX_SHARE));
        demand.patterns(first).stream()
                .distinct()
                .filter(sheet -> !sheet.blank().isPlain())
                .forEach(pool::add);
        new RectanglePlanner(demand, planning.searchers, pool, plan -> planning.complete(plan, budget))
                .plan(first, planning.leastCost, finishing, budget.portion(share));
    }

    void cutAslant(boolean finishing, Budget budget) {
        price(searcher -> new SlantedPricing(demand, searcher.random()), finishing, budget);
        if (!budget.isSpent()) {
            new SlantedSearch(catalogue, planning.searchers).run(planning::offer, budget);
        }
    }

    void priceShapes(boolean finishing, Budget budget) {
        price(searcher -> new OverlapPricing(demand, searcher), finishing, budget);
    }

    private void price(Function<Searcher, Pricing> pricing, boolean finishing, Budget whole) {
        Plan first = planning.incumbent.best();
        int sheets = first.fills().size();
        double copies = first.pieceCount() / (double) demand.items();
        if (sheets < Planning.MANY_SHEETS
                || copies < LEAST_COPIES
                || planning.hasLeastCost()
                || first.last().blank().stock().isRoll()) {
            return;
        }
        boolean scarce = isScarce();
        BestPatterns best = new BestPatterns(demand, demand.patterns(first), planning::offer);
        pool.addAll(best.best().sheets());
        // The more sheets, the less the searches after this can do with the few that they take at a time.
        Budget phase = whole.portion(Math.min(MOST_PRICING_SHARE, sheets * PRICING_SHARE_A_SHEET));
        planning.searchers.run(planning.untilLeastCost(phase.portion(finishing ? 0.95 : 1)), (searcher, budget) -> {
            PatternRounds rounds = new PatternRounds(demand, pool, pricing.apply(searcher), scarce, searcher.random());
            for (int round = 0; budget.spend(1) < 1; round++) {
                Remainder remainder = rounds.next(true, budget.portion(DIVE_SHARE), budget);
                // The first plan may take all of the phase, and is then worth the quick sheets that it lacks.
                planning.complete(remainder, round == 0 ? whole : budget);
                best.offer(remainder.settled());
            }
        });
        if (finishing && best.best().complete()) {
            Searcher searcher = planning.searchers.first();
            planning.offer(demand.plan(new LayoutReduction(demand, pricing.apply(searcher), searcher.random())
                    .reduced(best.best().sheets(), phase)));
        }
    }
}
