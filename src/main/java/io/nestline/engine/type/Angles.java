package io.nestline.engine.type;

import io.nestline.model.Rotations;
import java.util.ArrayList;
import java.util.List;

/** Picks the angles that the search tries for a part; compaction then turns it smoothly where that is allowed. */
final class Angles {
    private static final double SCAN_STEP_DEGREES = 0.05;

    private Angles() {}

    /** Even steps round the circle, starting from the part set upright. */
    static List<Double> free(PartType type, boolean mirrored, int steps) {
        List<Double> angles = new ArrayList<>();
        double upright = uprightDegrees(type) * (mirrored ? -1 : 1);
        for (int turn = 0; turn < steps; turn++) {
            angles.add(upright + turn * 360.0 / steps);
        }
        return angles;
    }

    /** The listed angles, and where the tolerance is wide, steps to either side as a free part would get. */
    static List<Double> listed(Rotations rotations, int freeSteps) {
        List<Double> angles = new ArrayList<>();
        double step = 360.0 / freeSteps;
        for (double degrees : rotations.degrees()) {
            angles.add(degrees);
            for (int turn = 1; turn * step <= rotations.toleranceDegrees(); turn++) {
                angles.add(degrees + turn * step);
                angles.add(degrees - turn * step);
            }
        }
        return angles;
    }

    /** Every allowed angle in fine steps, for a part that only fits aslant. */
    static List<Double> scan(PartType type, Rotations rotations, boolean mirrored) {
        List<Double> angles = new ArrayList<>();
        double tolerance = Math.min(180, rotations.toleranceDegrees());
        double[] hull = type.hull().outer();
        int steps = (int) Math.ceil(tolerance / SCAN_STEP_DEGREES);
        for (double degrees : rotations.degrees()) {
            // A part is narrowest with an edge of its hull along the stock's edge.
            for (int at = 0; at < hull.length; at += 2) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    double level = levelDegrees(hull, at) * (mirrored ? -1 : 1) + 90 * quarter;
                    if (Math.abs(Math.IEEEremainder(level - degrees, 360)) <= tolerance) {
                        angles.add(level);
                    }
                }
            }
            for (int step = -steps; step <= steps && steps > 0; step++) {
                angles.add(degrees + tolerance * step / steps);
            }
        }
        return angles;
    }

    /** The turn that gives the smallest bounding box; none if the part is drawn so, or nearly. */
    private static double uprightDegrees(PartType type) {
        double[] hull = type.hull().outer();
        double least = type.hull().bounds().area() * (1 - 0.001);
        double best = 0;
        int stride = 2 * Math.max(1, hull.length / 1000);
        for (int at = 0; at < hull.length; at += stride) {
            double degrees = levelDegrees(hull, at);
            double radians = Math.toRadians(degrees);
            double area = type.hull()
                    .turned(Math.cos(radians), Math.sin(radians), false)
                    .bounds()
                    .area();
            if (area < least) {
                least = area;
                best = degrees;
            }
        }
        return best;
    }

    private static double levelDegrees(double[] ring, int at) {
        int to = (at + 2) % ring.length;
        return 0 - Math.toDegrees(Math.atan2(ring[to + 1] - ring[at + 1], ring[to] - ring[at]));
    }
}
