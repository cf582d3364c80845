package io.nestline.engine.evaluation;

import io.nestline.engine.type.Body;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.ProbeTree;
import io.nestline.geometry.field.Direction;
import io.nestline.geometry.field.DistanceGrid;

/** Depth as the deepest of one part's discs and probe points in the other's distance grid. For one thread. */
public final class Fields implements Evaluation {
    private final double spacing;
    private final Frame frame = new Frame();
    private final Direction outwards = new Direction();
    private final Direction deepestWay = new Direction();
    private double deepest;

    public Fields(double spacing) {
        this.spacing = spacing;
    }

    @Override
    public double roughDepth(Orientation moving, Orientation fixed, double dx, double dy) {
        boolean movingIsSmaller = moving.size() < fixed.size();
        Orientation small = movingIsSmaller ? moving : fixed;
        Orientation large = movingIsSmaller ? fixed : moving;
        frame.set(small, large, movingIsSmaller ? dx : -dx, movingIsSmaller ? dy : -dy);
        return spacing + deepestDisc(body(small).discs(), body(large).grid());
    }

    /** As for a pair, with the part at (x, y) on the obstacle's blank. */
    public double roughDepth(Orientation moving, Obstacle obstacle, double x, double y) {
        frame.setToStock(moving, x, y);
        return obstacle.clearance()
                + deepestDisc(body(moving).discs(), obstacle.body().grid());
    }

    private double deepestDisc(double[] discs, DistanceGrid grid) {
        double depth = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < discs.length; at += 3) {
            double distance = grid.roughDistance(frame.x(discs[at], discs[at + 1]), frame.y(discs[at], discs[at + 1]));
            depth = Math.max(depth, discs[at + 2] - distance);
        }
        return depth;
    }

    @Override
    public double depth(Orientation moving, Orientation fixed, double dx, double dy, Direction way) {
        double boxDepth = Boxes.depth(moving, fixed, dx, dy);
        double floor = -spacing - 0.03 * Math.min(moving.size(), fixed.size());
        if (boxDepth < floor) {
            return Double.NEGATIVE_INFINITY;
        }
        deepest = floor;
        frame.set(moving, fixed, dx, dy);
        if (probe(body(moving), body(fixed).grid())) {
            way.set(fixed.stockX(deepestWay.x, deepestWay.y), fixed.stockY(deepestWay.x, deepestWay.y));
        }
        frame.set(fixed, moving, -dx, -dy);
        if (probe(body(fixed), body(moving).grid())) {
            way.set(-moving.stockX(deepestWay.x, deepestWay.y), -moving.stockY(deepestWay.x, deepestWay.y));
        }
        if (boxDepth < deepest) {
            Boxes.way(moving, fixed, dx, dy, way);
            return spacing + boxDepth;
        }
        return deepest == floor ? Double.NEGATIVE_INFINITY : spacing + deepest;
    }

    /** As for a pair, with the part at (x, y) on the obstacle's blank. */
    public double depth(Orientation moving, Obstacle obstacle, double x, double y, Direction way) {
        double floor = -obstacle.clearance() - 0.03 * moving.size();
        deepest = floor;
        frame.setToStock(moving, x, y);
        if (probe(body(moving), obstacle.body().grid())) {
            way.set(deepestWay.x, deepestWay.y);
        }
        frame.setFromStock(moving, x, y);
        if (probe(obstacle.body(), body(moving).grid())) {
            way.set(-moving.stockX(deepestWay.x, deepestWay.y), -moving.stockY(deepestWay.x, deepestWay.y));
        }
        return deepest == floor ? Double.NEGATIVE_INFINITY : obstacle.clearance() + deepest;
    }

    /** Whether some disc or probe of the body, seen through the frame, is deeper in the grid than any found before. */
    private boolean probe(Body body, DistanceGrid grid) {
        double before = deepest;
        double[] discs = body.discs();
        if (discs.length > 0) {
            sink(grid, discs[0], discs[1], discs[2]);
        }
        ProbeTree probes = body.probes();
        for (int node = 0; node < probes.nodes(); ) {
            double x = probes.centreX(node);
            double y = probes.centreY(node);
            if (probes.radius(node) - grid.leastDistance(frame.x(x, y), frame.y(x, y)) <= deepest) {
                node = probes.skip(node);
                continue;
            }
            for (int probe = probes.firstProbe(node); probe < probes.endProbe(node); probe++) {
                sink(grid, probes.x(probe), probes.y(probe), 0);
            }
            node++;
        }
        return deepest > before;
    }

    private void sink(DistanceGrid grid, double ownX, double ownY, double radius) {
        double x = frame.x(ownX, ownY);
        double y = frame.y(ownX, ownY);
        if (radius - grid.leastDistance(x, y) > deepest) {
            double depth = radius - grid.distance(x, y, outwards);
            if (depth > deepest) {
                deepest = depth;
                deepestWay.set(outwards.x, outwards.y);
            }
        }
    }

    private static Body body(Orientation orientation) {
        return orientation.figure().silhouette().body();
    }

    @Override
    public Evaluation fork() {
        return new Fields(spacing);
    }
}
