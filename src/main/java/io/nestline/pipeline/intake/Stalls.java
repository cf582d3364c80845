package io.nestline.pipeline.intake;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Notices when the steps on Kafka Streams make no progress, which its own state does not show. Thread safe. */
final class Stalls {
    private record Start(long offset, int times, Instant at) {}

    /** Twice as long as a send may block while Kafka is away. */
    private static final Duration LONGEST_STEP = Duration.ofMinutes(2);

    private static final int MOST_STARTS = 3;

    /** Twice a transaction's time-out: a task that has not been started again by then has got on. */
    private static final Duration RECOVERED = Duration.ofMinutes(1);

    private final InstantSource clock;
    private final Map<String, Start> starts = new ConcurrentHashMap<>();
    private volatile @Nullable Instant busySince;

    Stalls(InstantSource clock) {
        this.clock = clock;
    }

    /** A task takes its first record since it was started, or rolled back. */
    void started(String partition, long offset) {
        starts.compute(
                partition,
                (unused, last) ->
                        new Start(offset, last != null && last.offset == offset ? last.times + 1 : 1, clock.instant()));
    }

    void watch(Runnable step) {
        busySince = clock.instant();
        try {
            step.run();
        } finally {
            busySince = null;
        }
    }

    /** A step that keeps being rolled back. Kafka may be at fault, so a restart need not help. */
    Optional<String> repetition() {
        return starts.entrySet().stream()
                .filter(start -> start.getValue().times >= MOST_STARTS
                        && start.getValue().at.plus(RECOVERED).isAfter(clock.instant()))
                .findAny()
                .map(start -> "Intake has begun %d times at %s:%d, and commits nothing."
                        .formatted(start.getValue().times, start.getKey(), start.getValue().offset));
    }

    Optional<String> hang() {
        return Optional.ofNullable(busySince)
                .filter(start -> start.plus(LONGEST_STEP).isBefore(clock.instant()))
                .map(start -> "A step of intake has run since " + start + ".");
    }
}
