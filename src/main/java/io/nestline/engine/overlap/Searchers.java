package io.nestline.engine.overlap;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.Threads;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The searchers of one overlap search, one for each thread. */
public final class Searchers {
    private final List<Searcher> searchers;

    public Searchers(Catalogue catalogue, int threads, long seed) {
        this(catalogue, Evaluation.of(catalogue), threads, seed);
    }

    private Searchers(Catalogue catalogue, Evaluation evaluation, int threads, long seed) {
        RandomSource random = new RandomSource(seed);
        searchers = new ArrayList<>();
        for (int thread = 0; thread < threads; thread++) {
            searchers.add(Searcher.of(catalogue, evaluation.fork(), random.split()));
        }
    }

    private Searchers(List<Searcher> searchers) {
        this.searchers = searchers;
    }

    /** The calling thread's searcher, for use between runs. */
    public Searcher first() {
        return searchers.get(0);
    }

    /** As many others, which turn parts to any angle that is allowed. They are slower than those with pair tables. */
    public Searchers turningInMoves() {
        Catalogue catalogue = first().catalogue();
        return new Searchers(
                catalogue,
                new Fields(catalogue.spacing()),
                size(),
                first().random().bits());
    }

    /** To run in their place: as many others, which move parts as these do and turn them only in the press. */
    public Searchers turningInPresses() {
        return new Searchers(searchers.stream().map(Searcher::turningInPresses).toList());
    }

    public int size() {
        return searchers.size();
    }

    /** Runs the task on every searcher and waits for all. If one fails, the others' budget ends and it is rethrown. */
    public void run(Budget budget, BiConsumer<Searcher, Budget> task) {
        Threads threads = new Threads();
        Budget shared = budget.until(threads::hasFailed);
        threads.run(searchers.size(), thread -> task.accept(searchers.get(thread), shared));
    }
}
