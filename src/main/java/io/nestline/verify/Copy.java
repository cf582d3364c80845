package io.nestline.verify;

import io.nestline.geometry.Shape;
import io.nestline.model.Part;
import org.locationtech.jts.geom.Envelope;

/** A placement, ready for checking. */
record Copy(int index, Part part, Motion motion, Envelope box) {
    Shape shape() {
        return part.shape();
    }

    /** How far the part extends beyond a point, in a direction of length 1. */
    double reach(Clearances shapes, Point from, Point direction) {
        return motion.origin().minus(from).dot(direction)
                + shapes.outline(shape()).reach(motion.undoTurn(direction));
    }

    @Override
    public String toString() {
        return part.id() + " (placement " + index + ")";
    }
}
