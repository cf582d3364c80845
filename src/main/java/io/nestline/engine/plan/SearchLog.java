package io.nestline.engine.plan;

import io.nestline.model.PhaseFigures;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a search has to tell besides its nesting. Thread safe, but only the thread that drives the search starts phases. */
public final class SearchLog {
    /** Placements that a method's sequence cache spared. */
    public final LongAdder sequenceHits = new LongAdder();

    /** Those that its decoder had to find. */
    public final LongAdder sequenceMisses = new LongAdder();

    private final Map<String, PhaseFigures> phases = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable String latest;
    private boolean running;

    /** A phase that runs again, as for a further material, adds to its row. One within another counts as that one. */
    public <T> T phase(String name, Supplier<T> work) {
        if (running) {
            return work.get();
        }
        running = true;
        add(name, 0, 0);
        long start = System.nanoTime();
        T result = work.get();
        add(name, (System.nanoTime() - start) / 1e9, 0);
        running = false;
        return result;
    }

    public void run(String name, Runnable work) {
        phase(name, () -> {
            work.run();
            return name;
        });
    }

    /** Credits the phase that is running, or else the one that ran last. */
    public synchronized void improved() {
        if (latest != null) {
            add(latest, 0, 1);
        }
    }

    private synchronized void add(String name, double seconds, int improvements) {
        latest = name;
        phases.merge(
                name,
                new PhaseFigures(name, seconds, improvements),
                (before, more) ->
                        new PhaseFigures(name, before.seconds() + seconds, before.improvements() + improvements));
    }

    public synchronized void warn(String sentence) {
        warnings.add(sentence);
    }

    public synchronized List<PhaseFigures> phases() {
        return List.copyOf(phases.values());
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
