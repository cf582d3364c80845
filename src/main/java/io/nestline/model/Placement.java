package io.nestline.model;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;

/** One copy of a part on the stock. The pose acts on the part's own coordinates. */
public record Placement(Part part, Pose pose) {
    public Shape shape() {
        return part.shape().placed(pose);
    }
}
