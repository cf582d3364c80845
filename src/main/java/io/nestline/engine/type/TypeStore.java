package io.nestline.engine.type;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.field.DistanceGrid;
import io.nestline.geometry.field.NoFitPolygon;
import io.nestline.geometry.field.Outline;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Types, silhouettes, pair tables and patterns, bounded by bytes. Each order looks at it through a {@link Session}. */
public final class TypeStore {
    private record Entry(Object value, int bytes) {}

    private record SilhouetteKey(PartType type, int mostVertices, int holes) {}

    private record TableKey(SilhouetteKey fixed, SilhouetteKey moving, double degrees, boolean mirrored) {}

    /** The key, the entry and the cache's own node. */
    private static final int ENTRY_BYTES = 250;

    private static final int TABLE_CELLS = 16;

    private final Cache<Object, Entry> entries;

    public TypeStore(long maximumBytes) {
        entries = Caffeine.newBuilder()
                .maximumWeight(maximumBytes)
                .weigher((Object key, Entry entry) -> entry.bytes + ENTRY_BYTES)
                .executor(Runnable::run)
                .build();
    }

    public long bytes() {
        entries.cleanUp();
        return entries.policy().eviction().orElseThrow().weightedSize().orElseThrow();
    }

    public Session open() {
        return open(false);
    }

    /** A search that {@code recalls} is steered by what earlier ones have found, and so does not repeat exactly. */
    public Session open(boolean recalls) {
        return new Session(recalls);
    }

    /** One order's use of the store, which counts its hits. Threads may share it. */
    public final class Session {
        private final LongAdder hits = new LongAdder();
        private final LongAdder misses = new LongAdder();

        private final LongAdder buildNanos = new LongAdder();

        private final boolean recalls;

        private Session(boolean recalls) {
            this.recalls = recalls;
        }

        public boolean recalls() {
            return recalls;
        }

        /** What a search has kept, unless it has been dropped since. */
        public <T> @Nullable T recall(Object key, Class<T> kind) {
            Entry entry = entries.getIfPresent(key);
            return entry == null ? null : kind.cast(entry.value);
        }

        public void keep(Object key, Object value, int bytes) {
            entries.put(key, new Entry(value, bytes));
        }

        /** Spent building entries, summed over the threads. */
        public double buildSeconds() {
            return buildNanos.sum() / 1e9;
        }

        public long hits() {
            return hits.sum();
        }

        public long misses() {
            return misses.sum();
        }

        PartType type(Shape shape, double reach) {
            TypeKey key = TypeKey.of(shape, reach);
            return get(key, PartType.class, () -> new PartType(key), PartType::bytes);
        }

        /** @param smallestHole the area below which a hole can hold no part of the order */
        Silhouette silhouette(PartType type, int mostVertices, double smallestHole) {
            int holes = type.outline().withoutHolesBelow(smallestHole).rings().size() - 1;
            return get(
                    new SilhouetteKey(type, mostVertices, holes),
                    Silhouette.class,
                    () -> new Silhouette(type, mostVertices, smallestHole),
                    Silhouette::bytes);
        }

        /** Distance to the no-fit polygon, over positions of {@code moving} in the own coordinates of {@code fixed}. */
        public DistanceGrid table(Orientation fixed, Orientation moving) {
            boolean mirrored = fixed.mirrored() != moving.mirrored();
            double turn = (moving.degrees() - fixed.degrees()) * (fixed.mirrored() ? -1 : 1);
            // Rounded, so that equal differences of unequal angles meet; 1e-10 degrees is nothing on any part.
            double degrees = Math.floorMod(Math.round(turn * 1e10), 3_600_000_000_000L) / 1e10;
            return get(
                    new TableKey(keyOf(fixed.figure()), keyOf(moving.figure()), degrees, mirrored),
                    DistanceGrid.class,
                    () -> buildTable(fixed.figure(), moving.figure(), degrees, mirrored),
                    DistanceGrid::bytes);
        }

        private static DistanceGrid buildTable(Figure fixed, Figure moving, double degrees, boolean mirrored) {
            Outline turned = moving.silhouette().outline().turned(Pose.cosine(degrees), Pose.sine(degrees), mirrored);
            double[] boundary = NoFitPolygon.boundary(fixed.silhouette().outline(), turned);
            double padding = fixed.type().reach()
                    + 0.02 * (fixed.type().size() + moving.type().size());
            return new DistanceGrid(boundary, padding, TABLE_CELLS);
        }

        private SilhouetteKey keyOf(Figure figure) {
            return new SilhouetteKey(
                    figure.type(),
                    figure.mostVertices(),
                    figure.silhouette().outline().rings().size() - 1);
        }

        /** Two threads may both build a value; that is cheaper than one waiting on a lock for each. */
        private <T> T get(Object key, Class<T> kind, Supplier<T> build, ToIntFunction<T> bytes) {
            T known = recall(key, kind);
            if (known != null) {
                hits.increment();
                return known;
            }
            misses.increment();
            long start = System.nanoTime();
            T value = build.get();
            buildNanos.add(System.nanoTime() - start);
            keep(key, value, bytes.applyAsInt(value));
            return value;
        }
    }
}
