package io.nestline.engine.shortening;

import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shortens a plan by successive halving. A walk soon settles into one arrangement of the large pieces, and more time
 * then gains less than a luckier start. So as many short walks start as the budget allows, and the better ones go on.
 */
public record Race(Planning planning) implements Phase {
    /** Evaluations that a first walk gets, for each pair of pieces. */
    private static final double QUOTA = 7000;

    /** For the first walks. More finds a luckier start, and leaves less time to make use of it. */
    private static final double HEATS_SHARE = 0.3;

    /** Of what the heats leave, for the winner alone. */
    private static final double FINAL_SHARE = 0.3;

    /** Of the walks, after each round. Fewer drop a slow starter too soon, and more leave each too little time. */
    private static final double KEPT_SHARE = 0.4;

    /** In distance fields a walk of more pieces needs all the time there is, and the threads share it. */
    private static final int MOST_RACING_IN_FIELDS = 100;

    @Override
    public boolean applies() {
        return Shortener.suits(planning);
    }

    @Override
    public double share() {
        return new Turning(planning).applies() ? 1 - Turning.SHARE_OF_THE_WALKS : 1;
    }

    @Override
    public void run(Budget budget) {
        int mostRacing = planning.catalogue.suitsPairTables() ? Planning.MANY_PIECES : MOST_RACING_IN_FIELDS;
        if (planning.incumbent.best().pieceCount() > mostRacing) {
            walkTogether(planning.searchers, planning.incumbent, budget);
        } else {
            race(planning.searchers, planning.incumbent, starts(), budget);
        }
    }

    /** Walks from a plan that is already tight stay near it. On a few sheets a loose one soon catches up, in more ways. */
    private List<Plan> starts() {
        Plan best = planning.incumbent.best();
        if (!planning.catalogue.order().start().isEmpty() || best.fills().size() >= Planning.MANY_SHEETS) {
            return List.of(best);
        }
        Plan inRows = planning.packer.sheets(true).complete(List.of());
        Plan loose = inRows.isTighterThan(planning.first) ? inRows : planning.first;
        return planning.isComplete(loose) ? List.of(loose, best, loose, loose) : List.of(best);
    }

    /** One walk, in which each thread goes on from the best that any has found. */
    public static void walkTogether(Searchers searchers, Incumbent incumbent, Budget budget) {
        searchers.run(
                budget,
                (searcher, share) ->
                        new Shortener(searcher, incumbent, share).descend().anneal());
    }

    /** The first walks set out from the {@code starts} in turn. */
    public static void race(Searchers searchers, Incumbent overall, List<Plan> starts, Budget budget) {
        List<Incumbent> runners = heats(searchers, overall, starts, budget.portion(HEATS_SHARE));
        int rounds = (int) Math.max(1, Math.round(Math.log(runners.size() / 2.0) / -Math.log(KEPT_SHARE)));
        Budget knockout = budget.portion(1 - FINAL_SHARE);
        // With time for only one heat a thread there is nothing to choose from, and the threads had better work
        // together.
        boolean contested = runners.size() > searchers.size();
        for (int round = 0; round < rounds && contested; round++) {
            runners = round(searchers, runners, knockout.portion(1.0 / (rounds - round)));
        }
        walkTogether(searchers, overall, budget.portion(1));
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
                best = runner.best().isTighterThan(best.best()) ? runner : best;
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
