package io.nestline.engine.evaluation;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.field.Direction;
import io.nestline.geometry.field.DistanceGrid;
import io.nestline.geometry.field.NoFitPolygon;
import org.jspecify.annotations.Nullable;

/** Depth as the distance into the pair's no-fit polygon. Tables are built on first use and shared by all threads. */
public final class PairTables implements Evaluation {
    private final TypeStore.Session session;
    private final int orientations;
    private final @Nullable DistanceGrid[] tables;
    private final double spacing;
    private final double clearance;

    public PairTables(Catalogue catalogue) {
        session = catalogue.session();
        orientations = catalogue.orientationCount();
        tables = new DistanceGrid[orientations * orientations];
        spacing = catalogue.spacing();
        double largest = 0;
        for (Kind kind : catalogue.kinds()) {
            largest = kind.orientations().length == 0
                    ? largest
                    : Math.max(largest, 3 * kind.type().radius());
        }
        clearance = spacing + Math.max(0, NoFitPolygon.error(largest) - catalogue.tolerance() / 2);
    }

    @Override
    public double roughDepth(Orientation moving, Orientation fixed, double dx, double dy) {
        boolean inMoving = moving.precedes(fixed);
        Orientation frame = inMoving ? moving : fixed;
        double sense = inMoving ? -1 : 1;
        return clearance - table(moving, fixed).roughDistance(sense * frame.ownX(dx, dy), sense * frame.ownY(dx, dy));
    }

    @Override
    public double depth(Orientation moving, Orientation fixed, double dx, double dy, Direction way) {
        boolean inMoving = moving.precedes(fixed);
        Orientation frame = inMoving ? moving : fixed;
        double sense = inMoving ? -1 : 1;
        double depth =
                clearance - table(moving, fixed).distance(sense * frame.ownX(dx, dy), sense * frame.ownY(dx, dy), way);
        // Silhouettes stand out of the true boxes, and must not push apart what the boxes keep apart.
        double boxDepth = spacing + Boxes.depth(moving, fixed, dx, dy);
        if (boxDepth < depth) {
            Boxes.way(moving, fixed, dx, dy, way);
            return boxDepth;
        }
        way.set(sense * frame.stockX(way.x, way.y), sense * frame.stockY(way.x, way.y));
        return depth;
    }

    private DistanceGrid table(Orientation moving, Orientation fixed) {
        DistanceGrid table = tables[moving.index() * orientations + fixed.index()];
        return table != null ? table : fetch(moving, fixed);
    }

    private DistanceGrid fetch(Orientation moving, Orientation fixed) {
        DistanceGrid table = moving.precedes(fixed) ? session.table(moving, fixed) : session.table(fixed, moving);
        tables[moving.index() * orientations + fixed.index()] = table;
        tables[fixed.index() * orientations + moving.index()] = table;
        return table;
    }

    @Override
    public Evaluation fork() {
        return this;
    }
}
