package io.nestline.verify;

import io.nestline.geometry.Shape;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Tests whether shapes keep one distance from each other. */
final class Clearances {
    /** Where the distance is not kept, on the stock. */
    record Breach(boolean overlaps, Point place) {}

    private final double distance;
    private final double tolerance;
    private final IdentityHashMap<Shape, PartGeometry> outlines = new IdentityHashMap<>();

    Clearances(double distance, double tolerance) {
        this.distance = distance;
        this.tolerance = tolerance;
    }

    PartGeometry outline(Shape shape) {
        double depth = Math.max(tolerance - distance, tolerance / 4);
        return outlines.computeIfAbsent(shape, key -> new PartGeometry(key, depth, tolerance / 100));
    }

    @Nullable
    Breach breach(Shape firstShape, Motion firstMotion, Shape secondShape, Motion secondMotion) {
        PartGeometry first = outline(firstShape);
        PartGeometry second = outline(secondShape);
        Motion intoFirst = secondMotion.into(firstMotion);
        Motion intoSecond = firstMotion.into(secondMotion);
        Point tooClose = null;
        if (distance > tolerance) {
            tooClose = first.approach(second, intoFirst, distance - tolerance);
            if (tooClose == null
                    && !first.containsCornerOf(second, intoFirst)
                    && !second.containsCornerOf(first, intoSecond)) {
                return null;
            }
        }
        Point inFirst = first.intrusion(second, intoFirst);
        if (inFirst != null) {
            return new Breach(true, firstMotion.apply(inFirst));
        }
        Point inSecond = second.intrusion(first, intoSecond);
        if (inSecond != null) {
            return new Breach(true, secondMotion.apply(inSecond));
        }
        return tooClose == null ? null : new Breach(false, firstMotion.apply(tooClose));
    }
}
