package io.nestline.pipeline.stored;

import java.util.List;
import java.util.NavigableMap;

/** A register's store, which a test can look into. */
public record MemoryEntries(NavigableMap<String, byte[]> values) implements Register.Entries {
    @Override
    public byte[] get(String key) {
        return values.get(key);
    }

    @Override
    public void put(String key, byte[] value) {
        values.compute(key, (unused, old) -> value);
    }

    @Override
    public List<String> keys(String from, String to, int most) {
        return values.subMap(from, to).keySet().stream().limit(most).toList();
    }
}
