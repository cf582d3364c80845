package io.nestline.engine.shortening;

import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shortens a plan by successive halving. A walk soon settles into one arrangement of the large pieces, and more time
 * then gains less than a luckier start. So as many short walks start as the budget allows, and the better ones go on.
 */
public final class Race {
    /** Evaluations that a first walk gets, for each pair of pieces. */
    private static final double QUOTA = 7000;

    private static final double HEATS_SHARE = 0.3;
    private static final double FINAL_SHARE = 0.3;
    private static final double KEPT_SHARE = 0.4;

    private Race() {}

    /** The first walks set out from the {@code starts} in turn. */
    public static void run(Searchers searchers, Incumbent overall, List<Plan> starts, Budget budget) {
        List<Incumbent> runners = heats(searchers, overall, starts, budget.portion(HEATS_SHARE));
        int rounds = (int) Math.max(1, Math.round(Math.log(runners.size() / 2.0) / -Math.log(KEPT_SHARE)));
        Budget knockout = budget.portion(1 - FINAL_SHARE);
        // With time for only one heat a thread there is nothing to choose from, and the threads had better work
        // together.
        boolean contested = runners.size() > searchers.size();
        for (int round = 0; round < rounds && contested; round++) {
            runners = round(searchers, runners, knockout.portion(1.0 / (rounds - round)));
        }
        searchers.run(
                budget.portion(1),
                (searcher, share) ->
                        new Shortener(searcher, overall, share).descend().anneal());
    }

    private static List<Incumbent> heats(Searchers searchers, Incumbent overall, List<Plan> starts, Budget budget) {
        Plan first = overall.best();
        AtomicInteger started = new AtomicInteger();
        double quota = QUOTA * Math.pow(Math.max(8, Patience.weightyPieces(first.fills())), 2);
        List<Incumbent> runners = Collections.synchronizedList(new ArrayList<>());
        searchers.run(budget, (searcher, share) -> {
            double took = 0;
            for (double start = share.spend(0); start + took / 2 < 1; start = share.spend(0)) {
                Incumbent runner = new Incumbent(starts.get(started.getAndIncrement() % starts.size()), overall::offer);
                // The more walks there is time for, the more it pays to judge each by a longer run.
                double allowed = quota * (1 + runners.size() / 8.0);
                new Shortener(searcher, runner, share.portion(1).within(allowed))
                        .descend()
                        .anneal();
                runners.add(runner);
                took = share.spend(0) - start;
            }
        });
        return runners;
    }

    private static List<Incumbent> round(Searchers searchers, List<Incumbent> runners, Budget budget) {
        int turns = (int) Math.max(1, Math.round(runners.size() * KEPT_SHARE / searchers.size()));
        List<Incumbent> left = new ArrayList<>(runners);
        List<Incumbent> kept = new ArrayList<>();
        while (kept.size() < turns * searchers.size() && !left.isEmpty()) {
            Incumbent best = left.get(0);
            for (Incumbent runner : left) {
                best = runner.best().isBetterThan(best.best()) ? runner : best;
            }
            left.remove(best);
            kept.add(best);
        }
        AtomicInteger next = new AtomicInteger();
        searchers.run(budget, (searcher, share) -> {
            for (int turn = 0; turn < turns; turn++) {
                Incumbent runner = kept.get(next.getAndIncrement() % kept.size());
                Shortener shortener = new Shortener(searcher, runner, share.portion(1.0 / (turns - turn)));
                // A large plan may not have come all the way down in its heat.
                (runner.best().pieceCount() > 300 ? shortener.descend() : shortener).anneal();
            }
        });
        return kept;
    }
}
