package io.nestline.engine.plan;

import io.nestline.engine.compaction.Compactor;
import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Dice;
import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.search.Separator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts a slice off the last sheet of the best plan and separates the pieces again, for as long as the budget lasts. */
final class Shortener {
    private record Attempt(List<Fill> fills, double loss) {}

    private static final int PAT = 200;
    private static final int STR = 3;
    private static final int EFFORT = 100;
    private static final int FPAT = 50;
    private static final double STEP = 0.002;
    private static final double STEP0 = 0.03;
    private static final double SOFT = 0.005;

    private final Worker worker;
    private final Incumbent incumbent;
    private final Dice dice;
    private final Compactor compactor;

    Shortener(Worker worker, Incumbent incumbent) {
        this.worker = worker;
        this.incumbent = incumbent;
        dice = worker.dice();
        compactor = Compactor.sliding(worker.catalogue(), worker.evaluation());
    }

    void run(Budget budget) {
        double step = STEP0;
        List<Attempt> pool = new ArrayList<>();
        Plan from = incumbent.best();
        while (!budget.isSpent()) {
            Plan best = incumbent.best();
            if (best.isBetterThan(from)) {
                from = best;
                pool.clear();
            }
            pool.sort(Comparator.comparingDouble(Attempt::loss));
            List<Fill> start = pool.isEmpty()
                    ? squeezed(best, step)
                    : swapped(pool.get((int) (Math.pow(dice.share(), 3) * pool.size())).fills);
            boolean hasty = step > STEP;
            Separator separator = worker.separator(start);
            boolean separated = separator.separate(hasty ? FPAT : PAT, hasty ? 1 : STR, budget);
            boolean improved = separated && worker.submit(separator.fills(), incumbent);
            if (separator.loss() < Double.POSITIVE_INFINITY && start.size() == 1 && !(improved && hasty)) {
                compactor
                        .compact(
                                separator.fills().get(0),
                                incumbent.best().last().length(),
                                SOFT,
                                EFFORT,
                                budget)
                        .ifPresent(fill -> worker.submit(List.of(fill), incumbent));
            }
            if (!improved && hasty) {
                step = Math.max(STEP, step / 2);
            } else if (!separated && separator.loss() < Double.POSITIVE_INFINITY) {
                pool.add(new Attempt(separator.fills(), separator.loss()));
            }
            budget.spend(1);
        }
    }

    private List<Fill> squeezed(Plan plan, double step) {
        List<Fill> fills = new ArrayList<>();
        double total = plan.last().length();
        for (Fill fill : plan.fills().subList(0, plan.fills().size() - 1)) {
            fills.add(fill.withLength(fill.stock().shape().extentX()));
            total += fill.length();
        }
        Fill last = plan.last();
        double length = Math.max(last.length() - step * total, 0.01 * last.length());
        fills.add(last.squeezed(length, dice.share() * last.length()));
        return fills;
    }

    /** Exchanges two large pieces of different types, which single moves hardly ever do. */
    private List<Fill> swapped(List<Fill> fills) {
        int sheet = dice.below(fills.size());
        List<Piece> pieces = new ArrayList<>(fills.get(sheet).pieces());
        if (pieces.isEmpty()) {
            return fills;
        }
        int first = large(pieces);
        int second = large(pieces);
        for (int retry = 0;
                retry < 20
                        && pieces.get(first)
                                .kind()
                                .type()
                                .equals(pieces.get(second).kind().type());
                retry++) {
            second = large(pieces);
        }
        Piece one = pieces.get(first);
        Piece other = pieces.get(second);
        pieces.set(first, one.moved(other.x() - one.x(), other.y() - one.y()));
        pieces.set(second, other.moved(one.x() - other.x(), one.y() - other.y()));
        List<Fill> swapped = new ArrayList<>(fills);
        swapped.set(sheet, new Fill(fills.get(sheet).stock(), fills.get(sheet).length(), pieces));
        return swapped;
    }

    private int large(List<Piece> pieces) {
        int largest = dice.below(pieces.size());
        for (int draw = 0; draw < 2; draw++) {
            int drawn = dice.below(pieces.size());
            largest = pieces.get(drawn).orientation().size()
                            > pieces.get(largest).orientation().size()
                    ? drawn
                    : largest;
        }
        return largest;
    }
}
