package io.nestline.verify;

import io.nestline.geometry.Shape;
import io.nestline.model.Part;
import org.locationtech.jts.geom.Envelope;

/** A placement, ready for checking. */
record Copy(int index, Part part, PartGeometry outline, Motion motion, Envelope box) {
    Shape shape() {
        return part.shape();
    }

    /** How far the part extends beyond a point, in a direction of length 1. */
    double reach(Point from, Point direction) {
        return motion.origin().minus(from).dot(direction) + outline.reach(motion.undoTurn(direction));
    }

    @Override
    public String toString() {
        return part.id() + " (placement " + index + ")";
    }
}
