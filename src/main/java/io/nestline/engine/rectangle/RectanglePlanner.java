package io.nestline.engine.rectangle;

import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.LayoutReduction;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.planning.BoxSuitability;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.List;

/** Plans an order as boxes: first for the least stock, then for the longest offcut, the fewest layouts and cuts. */
public final class RectanglePlanner implements Phase {
    /** The share that boxes get where they say little of the parts: enough for a grid, or a saw's plan. */
    private static final double LEAST_SHARE = 0.03;

    /** Slanted parts in quantity lie in rips, which are boxes too. */
    private static final double LEAST_SAWN_SHARE = 0.2;

    /** Parts that fill this much of their boxes get that least share, and those that fill them all get the most. */
    private static final double LEAST_SOLIDITY = 0.88;

    /** The rest is for the searches on outlines, which can use the corners and holes that boxes waste. */
    private static final double MOST_SHARE = 0.85;

    /** Of the phase, for less stock. That outranks the offcut and the layouts, which get the rest. */
    private static final double STOCK_SHARE = 0.85;

    /** Of what is left, for one proof of the least cost. A proof can only end the search early. */
    private static final double PROOF_SHARE = 0.1;

    /** Evaluations without a longer offcut after which the search ends: a fraction of a second. */
    private static final double OFFCUT_PATIENCE = 2e6;

    /** Likewise for an order of one sheet, whose offcut is all that there is to gain. */
    private static final double ONE_SHEET_PATIENCE = 15e6;

    private final Planning planning;
    private final Demand demand;
    private final Searchers searchers;

    /** From 0 for parts of which boxes say little, to 1 for those that fill them. */
    private final double boxiness;

    public RectanglePlanner(Planning planning) {
        this.planning = planning;
        demand = planning.demand;
        searchers = planning.searchers;
        boxiness = Math.max(0, (BoxSuitability.solidity(demand) - LEAST_SOLIDITY) / (1 - LEAST_SOLIDITY));
    }

    @Override
    public boolean applies() {
        return demand.items() > 0
                && (boxiness > 0
                        || planning.isSawn()
                        || !new Remainder(demand).sheetsAtHand().isEmpty());
    }

    @Override
    public double share() {
        boolean few = planning.incumbent.best().fills().size() < Planning.MANY_SHEETS;
        double least = planning.isSawn() && !few ? LEAST_SAWN_SHARE : LEAST_SHARE;
        // On a few sheets the other searches see the whole plan, and gain more from the parts' true outlines.
        return planning.boxesSuffice ? 1 : Math.max(least, boxiness * (few ? MOST_SHARE / 2 : MOST_SHARE));
    }

    @Override
    public void run(Budget budget) {
        BoxSet boxes = new BoxSet(demand);
        Plan first = planning.incumbent.best();
        List<Pattern> sheets = demand.patterns(first);
        sheets.stream().distinct().filter(sheet -> !sheet.blank().isPlain()).forEach(planning.pool::add);
        boolean hasSheets =
                boxes.bins().stream().anyMatch(bin -> !bin.blank().stock().isRoll());
        boolean sliced = sheets.stream().anyMatch(sheet -> sheet.counts().size() > Arrangement.MOST_PAIRED);
        // The search can change only its own sheets, so a plan of its own is worth more than a given one as good.
        BestPatterns best = new BestPatterns(demand, hasSheets ? List.of() : sheets, planning::offerCompleted);
        if (hasSheets) {
            lowerTheCost(boxes, best, sliced, budget.portion(STOCK_SHARE));
            if (first.takesLessStockThan(best.best().plan())) {
                best.offer(sheets);
            }
        }
        if (!best.best().sheets().isEmpty()) {
            joinStretches(boxes, best, budget.portion(STOCK_SHARE));
            finish(boxes, best, sliced, budget);
        }
    }

    private void lowerTheCost(BoxSet boxes, BestPatterns best, boolean sliced, Budget budget) {
        boolean scarce = !planning.isComplete(planning.incumbent.best());
        searchers.run(
                budget.until(() -> best.best().complete()
                        && planning.leastCost.isReachedBy(best.best().cost())),
                (searcher, time) -> new StockSearch(
                                boxes, planning.pool, best, scarce, isSliced(sliced, searcher), searcher.random())
                        .run((prices, rest) -> prove(boxes, prices, searcher, rest), time));
    }

    /** One thread's proofs are enough. */
    private void prove(BoxSet boxes, double[] prices, Searcher searcher, Budget budget) {
        if (searcher.equals(searchers.first())) {
            GuillotineBound.of(boxes)
                    .ifPresent(
                            bound -> planning.leastCost.raiseTo(bound.leastCost(prices, budget.portion(PROOF_SHARE))));
        }
    }

    /** Trees are quicker to search and sequence pairs can say more, so the first thread takes those and the others trees. */
    private boolean isSliced(boolean crowded, Searcher searcher) {
        return crowded || !searcher.equals(searchers.first());
    }

    /** Rips along x would have to run through all the stretches, so a saw that begins with those has none. */
    private void joinStretches(BoxSet boxes, BestPatterns best, Budget budget) {
        Pattern last = best.best().last();
        Bin roll = boxes.bin(last.blank());
        Order order = demand.catalogue().order();
        if (roll != null
                && Double.isInfinite(last.blank().length())
                && last.fill().pieces().size() >= RollStretches.LEAST_PIECES
                && !(order.guillotine() && order.saw().firstCut() == Saw.FirstCut.X)) {
            searchers.run(
                    budget, (searcher, time) -> new RollStretches(boxes, searcher.random()).run(best, roll, time));
        }
    }

    private void finish(BoxSet boxes, BestPatterns best, boolean sliced, Budget budget) {
        boolean onRoll = best.best().last().blank().stock().isRoll();
        boolean sawn = demand.catalogue().order().guillotine();
        boolean alone = best.best().sheets().size() == 1;
        shorten(
                boxes,
                best,
                sliced,
                onRoll ? Double.POSITIVE_INFINITY : alone ? ONE_SHEET_PATIENCE : OFFCUT_PATIENCE,
                budget.portion(alone ? sawn ? 0.95 : 1 : 0.6));
        List<Pattern> sheets = best.best().sheets();
        RandomSource random = searchers.first().random();
        if (best.best().complete() && !alone) {
            sheets = new LayoutReduction(demand, new SheetFiller(boxes, sliced, random), random)
                    .reduced(sheets, budget.portion(0.5));
            planning.offerCompleted(demand.plan(sheets));
            BestPatterns fewest = new BestPatterns(demand, sheets, planning::offerCompleted);
            shorten(boxes, fewest, sliced, OFFCUT_PATIENCE / 2, budget.portion(sawn ? 0.3 : 1));
            sheets = demand.plan(fewest.best().sheets()).outranks(demand.plan(sheets))
                    ? fewest.best().sheets()
                    : sheets;
        }
        if (sawn) {
            planning.offerCompleted(demand.plan(new CutReduction(boxes, random).reduced(sheets, budget)));
        }
    }

    private void shorten(BoxSet boxes, BestPatterns best, boolean sliced, double patience, Budget budget) {
        searchers.run(
                budget,
                (searcher, time) -> new OffcutSearch(boxes, best, isSliced(sliced, searcher), searcher.random())
                        .run(patience, time));
    }
}
