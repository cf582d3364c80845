package io.nestline.pipeline.intake;

import io.nestline.pipeline.stored.Register;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** A store of Kafka Streams, as a register needs it. */
record StoreEntries(KeyValueStore<String, byte[]> store) implements Register.Entries {
    @Override
    public byte @Nullable [] get(String key) {
        return store.get(key);
    }

    @Override
    public void put(String key, byte @Nullable [] value) {
        store.put(key, value);
    }

    @Override
    public List<String> keys(String from, String to, int most) {
        List<String> keys = new ArrayList<>();
        try (var entries = store.range(from, to)) {
            while (keys.size() < most && entries.hasNext()) {
                keys.add(entries.next().key);
            }
        }
        return keys;
    }
}
