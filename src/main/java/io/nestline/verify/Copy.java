package io.nestline.verify;

import io.nestline.geometry.Shape;
import io.nestline.model.Part;
import org.locationtech.jts.geom.Envelope;

/** A placement, ready for checking. */
record Copy(int index, Part part, Motion motion, Envelope box) {
    Shape shape() {
        return part.shape();
    }

    @Override
    public String toString() {
        return part.id() + " (placement " + index + ")";
    }
}
