package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.PatternPool;
import io.nestline.engine.pattern.PatternRounds;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lowers the cost of the sheets. It makes a plan by patterns, then repacks that plan's most wasteful sheets onto cheaper
 * stock, and so on by turns: each method starts from what the other has found. For one thread.
 */
final class StockSearch {
    /** Repacking takes time by the sheets in play, and gains little from more than this many. */
    private static final int MOST_IN_PLAY = 45;

    /** With fewer sheets, the programme's fractions say little about whole sheets. */
    private static final int LEAST_SHEETS = 6;

    /** Likewise with more of the order's different items than this for each sheet of the plan. */
    private static final double MOST_ITEMS_A_SHEET = 14;

    /** Evaluations for each item that the first dive may take. Each later one gets twice as many, up to a share. */
    private static final double FIRST_DIVE = 10_000;

    /** Of what is left, for one dive's new patterns. More gives a better programme, and fewer turns at repacking. */
    private static final double DIVE_SHARE = 0.3;

    /** Repacking gets as long as the plan before it took, or this multiple where it sees only some of the sheets. */
    private static final double TURN_ON_A_PART = 0.2;

    /** Likewise after a plan by value correction, which is quick and leaves more for repacking to gain. */
    private static final double TURN_WITHOUT_PROGRAMME = 8;

    private final Demand demand;
    private final PatternPool pool;
    private final BestPatterns best;
    private final RandomSource random;
    private final List<Bin> market;
    private final boolean scarce;
    private final Repacker repacker;
    private final PatternRounds rounds;
    private long evaluations;

    StockSearch(
            BoxSet boxes, PatternPool pool, BestPatterns best, boolean scarce, boolean sliced, RandomSource random) {
        this.pool = pool;
        this.best = best;
        this.scarce = scarce;
        this.random = random;
        demand = boxes.demand();
        market = boxes.bins().stream()
                .filter(bin -> !bin.blank().stock().isRoll())
                .toList();
        repacker = new Repacker(boxes, sliced, random);
        rounds = new PatternRounds(demand, pool, new SheetFiller(boxes, sliced, random), scarce, random);
    }

    /** {@code onPrices} gets the programme's prices after each dive. */
    void run(BiConsumer<double[], Budget> onPrices, Budget whole) {
        Budget budget = whole.counting(spent -> evaluations += spent);
        for (int round = 0; budget.spend(1) < 1; round++) {
            long before = evaluations;
            boolean dives = round > 0 && suitsProgramme();
            Budget searching = budget.portion(DIVE_SHARE).within(Math.scalb(FIRST_DIVE * demand.items(), round));
            Remainder remainder = rounds.next(dives, searching, budget);
            best.offer(remainder.settled());
            if (dives) {
                onPrices.accept(rounds.prices(), budget);
            }
            boolean allInPlay = best.best().sheets().size() <= MOST_IN_PLAY;
            double turn = !allInPlay ? TURN_ON_A_PART : dives ? 1 : TURN_WITHOUT_PROGRAMME;
            repack(
                    BestPatterns.Choice.of(demand, remainder.settled()),
                    budget.within(1 + turn * (evaluations - before)),
                    budget);
        }
    }

    private boolean suitsProgramme() {
        int sheets = best.best().sheets().size();
        return sheets >= LEAST_SHEETS && demand.items() <= MOST_ITEMS_A_SHEET * sheets;
    }

    private void repack(BestPatterns.Choice fresh, Budget budget, Budget whole) {
        BestPatterns.Choice leader = best.best();
        double dearest =
                market.stream().mapToDouble(bin -> bin.blank().cost(0)).max().orElse(0);
        // A fresh plan within a sheet of the best is a new place to start from.
        boolean near = fresh.complete() && fresh.cost() <= leader.cost() + 1.01 * dearest;
        BestPatterns.Choice start = near && (market.size() == 1 || random.share() < 0.5) ? fresh : leader;
        while (budget.spend(1) < 1) {
            List<Pattern> rest = new ArrayList<>(start.sheets());
            List<Arrangement> inPlay = InPlay.draw(rest, MOST_IN_PLAY, true, random);
            if (!setGoal(start, rest, inPlay)) {
                return;
            }
            boolean reached = repacker.search(budget, pool::add);
            rest.addAll(repacker.best());
            rest.removeIf(sheet -> sheet.counts().size() == 0);
            pool.addAll(rest);
            if (!reached) {
                // The few copies that stayed out make a last sheet with a long offcut.
                Remainder remainder = Remainder.after(demand, rest);
                rounds.finish(remainder, whole);
                best.offer(remainder.settled());
                return;
            }
            best.offer(rest);
            start = BestPatterns.Choice.of(demand, rest);
        }
    }

    /** Less stock than the sheets in play, or for a plan that lacks copies, more of them. False if nothing can be gained. */
    private boolean setGoal(BestPatterns.Choice start, List<Pattern> rest, List<Arrangement> inPlay) {
        Remainder remainder = Remainder.after(demand, rest);
        int[] atHand =
                demand.catalogue().blanks().stream().mapToInt(remainder::atHand).toArray();
        double cost = inPlay.stream().mapToDouble(Pattern::cost).sum();
        double limit = start.complete() ? cost * (1 - 1e-9) : Double.POSITIVE_INFINITY;
        if (start.complete()) {
            if (cost == 0) {
                return false;
            }
            Arrangement emptiest = inPlay.stream()
                    .filter(sheet -> sheet.cost() > 0)
                    .min(Comparator.comparingDouble(sheet -> sheet.area / sheet.cost()))
                    .orElseThrow();
            inPlay.remove(emptiest);
        }
        int[] missing = remainder.wanted().clone();
        inPlay.forEach(sheet -> sheet.counts().addTo(missing, -1));
        repacker.start(inPlay, missing, scarce && !start.complete());
        repacker.allow(market, atHand, limit);
        return true;
    }
}
