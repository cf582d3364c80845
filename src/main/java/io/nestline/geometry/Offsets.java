package io.nestline.geometry;

import io.nestline.geometry.field.Flattener;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Grows shapes. */
public final class Offsets {
    private static final int QUARTER_CHORDS = 4;

    private Offsets() {}

    /** A polygon that holds all within the distance of the shape, and at most 3% of the distance more. */
    public static Shape grown(Shape shape, double distance) {
        // The chords round a corner would otherwise dip inside the distance.
        double reach = distance / Math.cos(Math.PI / 4 / QUARTER_CHORDS);
        BufferParameters parameters = new BufferParameters(QUARTER_CHORDS);
        parameters.setSimplifyFactor(0);
        Geometry grown =
                BufferOp.bufferOp(Flattener.flatten(shape, distance / 100).toPolygon(), reach, parameters);
        return Jts.shape((Polygon) grown.getGeometryN(0));
    }
}
