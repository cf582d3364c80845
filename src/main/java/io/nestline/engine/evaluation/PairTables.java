package io.nestline.engine.evaluation;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.field.Direction;
import io.nestline.geometry.field.DistanceGrid;
import io.nestline.geometry.field.NoFitPolygon;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Depth as the distance into the pair's no-fit polygon. Tables are built on first use and shared by all threads. */
public final class PairTables implements Evaluation {
    /** A table, and the orthogonal matrix that takes an offset on the stock into its coordinates. */
    private record Pair(DistanceGrid grid, double xx, double xy, double yx, double yy) {
        static Pair of(DistanceGrid grid, Orientation frame, int sense) {
            return new Pair(
                    grid, frame.ownX(sense, 0), frame.ownX(0, sense), frame.ownY(sense, 0), frame.ownY(0, sense));
        }
    }

    private final TypeStore.Session session;
    private final int orientations;
    private final int skipped;
    private final @Nullable Pair[] pairs;
    private final double spacing;
    private final double clearance;

    /** For all the order's kinds. */
    public PairTables(Catalogue catalogue) {
        this(catalogue, 0, catalogue.orientationCount());
    }

    /** For copies of one kind only, which is possible however many kinds there are. */
    public PairTables(Catalogue catalogue, Kind kind) {
        this(catalogue, indexes(kind).getMin(), indexes(kind).getMax() + 1);
    }

    private static IntSummaryStatistics indexes(Kind kind) {
        return Arrays.stream(kind.orientations()).mapToInt(Orientation::index).summaryStatistics();
    }

    private PairTables(Catalogue catalogue, int first, int end) {
        skipped = first * (end - first + 1);
        session = catalogue.session();
        orientations = end - first;
        pairs = new Pair[orientations * orientations];
        spacing = catalogue.spacing();
        double largest = catalogue.kindsByRank().stream()
                .mapToDouble(kind -> 3 * kind.type().radius())
                .max()
                .orElse(0);
        clearance = spacing + Math.max(0, NoFitPolygon.error(largest) - catalogue.tolerance() / 2);
    }

    @Override
    public double roughDepth(Orientation moving, Orientation fixed, double dx, double dy) {
        Pair pair = pair(moving, fixed);
        return clearance - pair.grid.sampledDistance(pair.xx * dx + pair.xy * dy, pair.yx * dx + pair.yy * dy);
    }

    @Override
    public double depth(Orientation moving, Orientation fixed, double dx, double dy, Direction way) {
        Pair pair = pair(moving, fixed);
        double depth = clearance - pair.grid.distance(pair.xx * dx + pair.xy * dy, pair.yx * dx + pair.yy * dy, way);
        // Silhouettes stand out of the true boxes, and must not push apart what the boxes keep apart.
        double boxDepth = spacing + Boxes.depth(moving, fixed, dx, dy);
        if (boxDepth < depth) {
            Boxes.way(moving, fixed, dx, dy, way);
            return boxDepth;
        }
        way.set(pair.xx * way.x + pair.yx * way.y, pair.xy * way.x + pair.yy * way.y);
        return depth;
    }

    private int slot(Orientation moving, Orientation fixed) {
        return moving.index() * orientations + fixed.index() - skipped;
    }

    private Pair pair(Orientation moving, Orientation fixed) {
        Pair pair = pairs[slot(moving, fixed)];
        return pair != null ? pair : fetch(moving, fixed);
    }

    private Pair fetch(Orientation moving, Orientation fixed) {
        Orientation frame = moving.precedes(fixed) ? moving : fixed;
        Orientation guest = moving.precedes(fixed) ? fixed : moving;
        DistanceGrid grid = session.table(frame, guest);
        pairs[slot(frame, guest)] = Pair.of(grid, frame, -1);
        pairs[slot(guest, frame)] = Pair.of(grid, frame, 1);
        return Pair.of(grid, frame, moving.precedes(fixed) ? -1 : 1);
    }

    @Override
    public Evaluation fork() {
        return this;
    }

    @Override
    public boolean takesAnyAngle() {
        return false;
    }
}
