package io.nestline.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Runs one search on several threads. The first is the caller's own, so that a search on one thread starts none. */
public final class Threads {
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    /** Tasks ask this, so that one thread's failure ends them all. */
    public boolean hasFailed() {
        return failure.get() != null;
    }

    /** Runs the task for each number below {@code count} and waits for all. The first failure is rethrown. */
    public void run(int count, IntConsumer task) {
        List<Thread> threads = new ArrayList<>();
        for (int number = 1; number < count; number++) {
            int own = number;
            Thread thread = new Thread(() -> task.accept(own), "nestline-search-" + number);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, error) -> failure.compareAndSet(null, error));
            thread.start();
            threads.add(thread);
        }
        try {
            task.accept(0);
        } catch (RuntimeException | Error error) {
            failure.compareAndSet(null, error);
        }
        awaitAll(threads);
    }

    private void awaitAll(List<Thread> threads) {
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
