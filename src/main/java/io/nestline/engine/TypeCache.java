package io.nestline.engine;

import io.nestline.engine.type.TypeStore;

/**
 * What has been computed for part types and their pairs, kept from order to order. A type is a geometry with its
 * spacing, so equal shapes share entries whatever they are called. A search against the clock also starts from
 * the patterns that earlier ones found. For any other, the cache changes how fast it runs, never where it goes. Thread
 * safe.
 */
public final class TypeCache {
    private static final long MOST_DEFAULT_BYTES = 1L << 30;

    private final TypeStore store;

    /** The entries least worth keeping are dropped beyond {@code maximumBytes}; a running search keeps its own. */
    public TypeCache(long maximumBytes) {
        store = new TypeStore(maximumBytes);
    }

    /** A cache of a third of the heap, and at most 1 GiB. */
    public static TypeCache forHeap() {
        return new TypeCache(Math.min(MOST_DEFAULT_BYTES, Runtime.getRuntime().maxMemory() / 3));
    }

    /** An estimate of the heap that the entries take. */
    public long bytes() {
        return store.bytes();
    }

    TypeStore.Session open(boolean recalls) {
        return store.open(recalls);
    }
}
