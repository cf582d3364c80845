package io.nestline.pipeline.intake;

import io.nestline.message.json.MessageJson;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.apache.kafka.streams.state.WindowStore;
import org.apache.kafka.streams.state.WindowStoreIterator;

/** Records by id, as JSON in a window store, which forgets by itself a segment at a time. */
final class Remembered<T extends Record> {
    /** {@code at} is when it was first stored, from which its time in the store counts. */
    record Stamped<T>(T value, long at) {}

    private final WindowStore<byte[], byte[]> store;
    private final Class<T> type;
    private final Duration memory;
    private final InstantSource clock;

    Remembered(WindowStore<byte[], byte[]> store, Class<T> type, IntakeContext intake) {
        this.store = store;
        this.type = type;
        memory = intake.settings().remember();
        clock = intake.clock();
    }

    Optional<Stamped<T>> find(String id) {
        Instant now = clock.instant();
        // Into the future too, as the task's last owner may have had a clock that ran ahead.
        try (WindowStoreIterator<byte[]> entries =
                store.backwardFetch(id.getBytes(StandardCharsets.UTF_8), now.minus(memory), now.plus(memory))) {
            return Optional.ofNullable(entries.hasNext() ? entries.next() : null)
                    .map(entry -> new Stamped<>(MessageJson.read(entry.value, type), entry.key));
        }
    }

    /** For the whole time, from now. */
    void put(String id, T value) {
        update(id, value, Math.max(clock.millis(), find(id).map(Stamped::at).orElse(0L)));
    }

    void update(String id, T value, long at) {
        store.put(id.getBytes(StandardCharsets.UTF_8), MessageJson.write(value), at);
    }
}
