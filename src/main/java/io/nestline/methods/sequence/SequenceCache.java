package io.nestline.methods.sequence;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Burke and Kendall's cache. It maps the start of a sequence of types to all the tied states that the decoder made of
 * it. It is bounded in entries and in bytes, and drops what was least recently used. For one thread.
 */
final class SequenceCache<S> {
    /** The first {@code length} types of a sequence. All its prefixes share the one array. */
    @SuppressWarnings("ArrayRecordComponent") // It has an equals of its own.
    record Prefix(int[] types, int length, int hash) {
        /** The prefixes of lengths 1, 2 and so on. */
        static Prefix[] allOf(int[] types) {
            Prefix[] prefixes = new Prefix[types.length];
            int hash = 0;
            for (int at = 0; at < types.length; at++) {
                hash = (hash + types[at] + 1) * 0x9E3779B1;
                prefixes[at] = new Prefix(types, at + 1, hash);
            }
            return prefixes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Prefix prefix && Arrays.equals(types, 0, length, prefix.types, 0, prefix.length);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private record Entry<S>(List<S> ties, int bytes) {}

    /** The key, the entry, the map's own node and a share of the array of types. */
    private static final int ENTRY_BYTES = 130;

    private final Map<Prefix, Entry<S>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int mostEntries;
    private final long mostBytes;
    private long bytes;

    SequenceCache(int mostEntries, long mostBytes) {
        this.mostEntries = mostEntries;
        this.mostBytes = mostBytes;
    }

    /** None if the prefix is not cached. */
    List<S> ties(Prefix prefix) {
        Entry<S> entry = entries.get(prefix);
        return entry == null ? List.of() : entry.ties;
    }

    void put(Prefix prefix, List<S> ties, int tieBytes) {
        if (mostEntries == 0) {
            return;
        }
        Entry<S> entry = new Entry<>(List.copyOf(ties), ENTRY_BYTES + tieBytes);
        Entry<S> replaced = entries.put(prefix, entry);
        bytes += entry.bytes - (replaced == null ? 0 : replaced.bytes);
        for (Iterator<Entry<S>> eldest = entries.values().iterator();
                entries.size() > mostEntries || bytes > mostBytes; ) {
            bytes -= eldest.next().bytes;
            eldest.remove();
        }
    }
}
