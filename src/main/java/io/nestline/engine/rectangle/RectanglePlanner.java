package io.nestline.engine.rectangle;

import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.LayoutReduction;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.PatternPool;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.LeastCost;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Plans an order as boxes: first for the least stock, then for the longest offcut, the fewest layouts and cuts. */
public final class RectanglePlanner {
    private static final double STOCK_SHARE = 0.85;

    private static final double PROOF_SHARE = 0.1;

    /** Evaluations without a longer offcut after which the search ends: a fraction of a second. */
    private static final double OFFCUT_PATIENCE = 2e6;

    /** Likewise for an order of one sheet, whose offcut is all that there is to gain. */
    private static final double ONE_SHEET_PATIENCE = 15e6;

    private final BoxSet boxes;
    private final Demand demand;
    private final Searchers searchers;
    private final PatternPool pool;
    private final Consumer<Plan> proposals;

    /** {@code proposals} gets the plans that are worth comparing with those of other searches. */
    public RectanglePlanner(Demand demand, Searchers searchers, PatternPool pool, Consumer<Plan> proposals) {
        this.demand = demand;
        this.searchers = searchers;
        this.pool = pool;
        this.proposals = proposals;
        boxes = new BoxSet(demand);
    }

    /**
     * Ends early where nothing more can be gained.
     *
     * @param first the best plan so far
     * @param finishing whether the offcut, the layouts and the cuts matter too
     */
    public void plan(Plan first, LeastCost leastCost, boolean finishing, Budget budget) {
        BestPatterns.Choice given = BestPatterns.Choice.of(demand, demand.patterns(first));
        boolean hasSheets =
                boxes.bins().stream().anyMatch(bin -> !bin.blank().stock().isRoll());
        boolean sliced =
                given.sheets().stream().anyMatch(sheet -> sheet.counts().size() > Arrangement.MOST_PAIRED);
        // The search can change only its own sheets, so a plan of its own is worth more than a given one as good.
        BestPatterns best = new BestPatterns(demand, hasSheets ? List.of() : given.sheets(), proposals);
        BooleanSupplier cheapest = () ->
                best.best().complete() && leastCost.isReachedBy(best.best().cost());
        if (hasSheets) {
            Budget share = budget.portion(finishing ? STOCK_SHARE : 1);
            searchers.run(
                    evaluations -> share.spend(evaluations) >= 1 || cheapest.getAsBoolean() ? 1 : share.spend(0),
                    (searcher, time) -> new StockSearch(
                                    boxes, pool, best, !given.complete(), isSliced(sliced, searcher), searcher.random())
                            .run((prices, rest) -> prove(prices, leastCost, searcher, rest), time));
            if (first.takesLessStockThan(best.best().plan())) {
                best.offer(given.sheets());
            }
        }
        if (finishing && !best.best().sheets().isEmpty()) {
            joinStretches(best, budget.portion(STOCK_SHARE));
            finish(best, sliced, budget);
        }
    }

    /** One thread's proofs are enough. */
    private void prove(double[] prices, LeastCost leastCost, Searcher searcher, Budget budget) {
        if (searcher.equals(searchers.first())) {
            GuillotineBound.of(boxes)
                    .ifPresent(bound -> leastCost.raiseTo(bound.leastCost(prices, budget.portion(PROOF_SHARE))));
        }
    }

    /** Trees are quicker to search and sequence pairs can say more, so the first thread takes those and the others trees. */
    private boolean isSliced(boolean crowded, Searcher searcher) {
        return crowded || !searcher.equals(searchers.first());
    }

    /** Rips along x would have to run through all the stretches, so a saw that begins with those has none. */
    private void joinStretches(BestPatterns best, Budget budget) {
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

    private void finish(BestPatterns best, boolean sliced, Budget budget) {
        boolean onRoll = best.best().last().blank().stock().isRoll();
        boolean sawn = demand.catalogue().order().guillotine();
        boolean alone = best.best().sheets().size() == 1;
        shorten(
                best,
                sliced,
                onRoll ? Double.POSITIVE_INFINITY : alone ? ONE_SHEET_PATIENCE : OFFCUT_PATIENCE,
                budget.portion(alone ? sawn ? 0.95 : 1 : 0.6));
        List<Pattern> sheets = best.best().sheets();
        RandomSource random = searchers.first().random();
        if (best.best().complete() && !alone) {
            sheets = new LayoutReduction(demand, new SheetFiller(boxes, sliced, random), random)
                    .reduced(sheets, budget.portion(0.5));
            proposals.accept(demand.plan(sheets));
            BestPatterns fewest = new BestPatterns(demand, sheets, proposals);
            shorten(fewest, sliced, OFFCUT_PATIENCE / 2, budget.portion(sawn ? 0.3 : 1));
            sheets = demand.plan(fewest.best().sheets()).isPreferredTo(demand.plan(sheets))
                    ? fewest.best().sheets()
                    : sheets;
        }
        if (sawn) {
            proposals.accept(demand.plan(new CutReduction(boxes, random).reduced(sheets, budget)));
        }
    }

    private void shorten(BestPatterns best, boolean sliced, double patience, Budget budget) {
        searchers.run(
                budget,
                (searcher, time) -> new OffcutSearch(boxes, best, isSliced(sliced, searcher), searcher.random())
                        .run(patience, time));
    }
}
