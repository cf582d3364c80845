package io.nestline.engine.plan;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Dice;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The workers of one overlap search, one for each thread. */
final class Crew {
    private final List<Worker> workers = new ArrayList<>();

    Crew(Catalogue catalogue, int threads, long seed) {
        Evaluation evaluation = Evaluation.of(catalogue);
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
        Threads threads = new Threads();
        Budget shared = evaluations -> threads.hasFailed() ? 1 : budget.spend(evaluations);
        threads.run(workers.size(), thread -> task.accept(workers.get(thread), shared));
    }
}
