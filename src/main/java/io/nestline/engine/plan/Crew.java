package io.nestline.engine.plan;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.evaluation.PairTables;
import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Dice;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/** The threads of one search. The first is the caller's own, so that a search on one thread starts none. */
final class Crew {
    private final List<Worker> workers = new ArrayList<>();

    Crew(Catalogue catalogue, int threads, long seed) {
        Evaluation evaluation =
                catalogue.suitsPairTables() ? new PairTables(catalogue) : new Fields(catalogue.spacing());
        Dice dice = new Dice(seed);
        for (int thread = 0; thread < threads; thread++) {
            workers.add(new Worker(catalogue, evaluation.fork(), dice.split()));
        }
    }

    /** The calling thread's worker, for use between runs. */
    Worker first() {
        return workers.get(0);
    }

    int size() {
        return workers.size();
    }

    /** Runs the task on every worker and waits for all. If one fails, the others' budget ends and it is rethrown. */
    void run(Budget budget, BiConsumer<Worker, Budget> task) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Budget shared = evaluations -> failure.get() == null ? budget.spend(evaluations) : 1;
        List<Thread> threads = new ArrayList<>();
        for (Worker worker : workers.subList(1, workers.size())) {
            Thread thread = new Thread(() -> task.accept(worker, shared), "nestline-search-" + (threads.size() + 1));
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, error) -> failure.compareAndSet(null, error));
            thread.start();
            threads.add(thread);
        }
        try {
            task.accept(workers.get(0), shared);
        } catch (RuntimeException | Error error) {
            failure.compareAndSet(null, error);
        }
        awaitAll(threads, failure);
    }

    private static void awaitAll(List<Thread> threads, AtomicReference<Throwable> failure) {
        for (Thread thread : threads) {
            // Not join(): it would clear the caller's interrupt, which is what tells the others to stop.
            while (thread.isAlive()) {
                LockSupport.parkNanos(200_000);
            }
        }
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException error) {
            throw error;
        }
    }
}
