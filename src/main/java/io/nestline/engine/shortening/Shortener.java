package io.nestline.engine.shortening;

import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Separator;
import io.nestline.engine.overlap.Shuffler;
import io.nestline.engine.overlap.Tuning;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.LowerBounds;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.Window;
import io.nestline.engine.planning.Planning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a slice off the last sheet, separates the pieces, presses out what overlap is left, and goes on from there. As
 * every attempt ends in a valid plan of some length, the walk can anneal: early on it also takes slightly longer ones.
 * Lengths below are shares of the length of the sheets in play.
 */
public final class Shortener {
    /** The descent's first slice. A loose plan yields that much at once, and a larger one seldom separates. */
    private static final double FIRST_CUT = 0.03;

    /** The walk's typical slice: enough to force a new arrangement, and little enough for the press to win back. */
    private static final double CUT = 0.008;

    /** The separator's patience in the descent, where many rough steps gain more than a few thorough ones. */
    private static final int HASTY_PATIENCE = 50;

    /** By how much longer a plan typically may be and still be taken. Less stalls, and more wanders. */
    private static final double TEMPERATURE = 0.007;

    /** How far the walk may fall behind the best before it is called back. */
    private static final double LEASH = 0.012;

    /** What is left of the cut, the temperature and the leash by the end. */
    private static final double COOLING = 0.3;

    /** Of the steps, those that first try cheaper stock. Most such tries fail, and take time from shortening. */
    private static final double RESTOCK_SHARE = 0.3;

    /** A sheet of more pieces than this takes longer to separate or press than any time limit allows. */
    static final int MOST_PIECES_AT_ONCE = 20_000;

    private final Searcher searcher;
    private final Incumbent incumbent;
    private final Budget budget;
    private final RandomSource random;
    private Plan current;

    public Shortener(Searcher searcher, Incumbent incumbent, Budget budget) {
        this.searcher = searcher;
        this.incumbent = incumbent;
        this.budget = budget;
        random = searcher.random();
        current = incumbent.best();
    }

    /** Whether the plan so far has a last sheet that can be walked or pressed. */
    static boolean suits(Planning planning) {
        Plan plan = planning.incumbent.best();
        return planning.searchesOutlines()
                && !plan.fills().isEmpty()
                && plan.last().pieces().size() <= MOST_PIECES_AT_ONCE;
    }

    /** Large cuts with little patience, halved whenever one gains too little: the quick way down from a loose plan. */
    public Shortener descend() {
        for (double cut = FIRST_CUT; cut > CUT && budget.spend(1) < 1; ) {
            current = incumbent.best();
            restock();
            Window window = Window.around(current, random);
            Plan before = current;
            int seams = (int) Math.ceil(current.last().pieces().size() / Window.PIECES_PER_CUT);
            double slice = cut * Window.span(window.inside());
            attempt(
                    window,
                    squeezed(window, slice, seams),
                    HASTY_PATIENCE,
                    current.last().length(),
                    false);
            cut /= gain(before, current) < slice / 3 ? 2 : 1;
        }
        return this;
    }

    public void anneal() {
        Tuning tuning = searcher.tuning();
        Budget rest = budget.portion(1);
        for (double spent = rest.spend(1); spent < 1; spent = rest.spend(1)) {
            double heat = Math.pow(COOLING, spent);
            if (gain(current, incumbent.best()) > LEASH * heat * (1 - spent) * Window.reach(current.fills())) {
                current = incumbent.best();
            }
            restock();
            Window window = Window.around(current, random);
            double unit = heat * Window.reach(window.inside());
            double slack = tuning.slack() * current.last().length();
            int seams = slack == 0
                    ? 1
                    : (int) Math.max(1, Math.round(current.last().pieces().size() / Window.PIECES_PER_CUT));
            List<Fill> start = squeezed(window, CUT * unit * Math.pow(2, 2 * random.share() - 1) - slack, seams);
            attempt(
                    window,
                    random.share() < tuning.swapShare() ? Shuffler.swapTwo(start, random) : start,
                    Math.min(tuning.mostPatience(), Patience.of(start)),
                    current.last().length() - TEMPERATURE * unit * Math.log(random.share()),
                    true);
        }
    }

    private void restock() {
        if (searcher.catalogue().blanks().size() > 1 && random.share() < RESTOCK_SHARE) {
            Window window = Window.around(current, random);
            Restocker.cheaper(window, current, searcher).ifPresent(start -> {
                Separator separator = searcher.separator(start);
                separator.separate(Patience.of(start), budget);
                searcher.finish(separator, start.get(start.size() - 1).length(), budget)
                        .ifPresent(fills -> moveTo(window.with(fills)));
            });
        }
    }

    private void attempt(Window window, List<Fill> start, int patience, double limit, boolean thorough) {
        Separator separator = searcher.separator(start);
        boolean separated = separator.separate(patience, budget);
        Optional<List<Fill>> finished = searcher.finish(separator, limit, budget);
        finished.ifPresent(fills -> moveTo(window.with(fills)));
        if (separated && thorough) {
            press();
        }
    }

    /** Presses the last sheet as it lies. */
    public Shortener press() {
        Fill last = current.last();
        searcher.press(last, last.length(), budget).ifPresent(pressed -> moveTo(current.withLast(pressed)));
        return this;
    }

    private void moveTo(Plan plan) {
        current = searcher.submit(plan, incumbent) ? plan : incumbent.best();
    }

    private List<Fill> squeezed(Window window, double slice, int seams) {
        List<Fill> fills = new ArrayList<>(window.opened());
        Fill last = current.last();
        double length = Math.min(last.blank().length(), Math.max(last.length() - slice, 0.01 * last.length()));
        if (fills.size() == 1) {
            length = Math.max(length, Math.min(last.length(), LowerBounds.length(last)));
        }
        fills.set(fills.size() - 1, last.squeezed(length, seams, random.share()));
        return fills;
    }

    /** By how much length the second plan is the shorter; without end if it also needs other stock. */
    private static double gain(Plan from, Plan to) {
        if (from.fills().size() != to.fills().size()
                || (!to.last().blank().stock().isRoll() && from.cost() > to.cost())) {
            return to.isTighterThan(from) ? Double.POSITIVE_INFINITY : 0;
        }
        return from.last().length() - to.last().length();
    }
}
