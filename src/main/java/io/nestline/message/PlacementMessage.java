package io.nestline.message;

import io.nestline.geometry.Pose;
import io.nestline.model.Placement;

/** Mirror (x becomes -x), rotate counter-clockwise by degrees about (0, 0), then move by (x, y). The numbers are boxed so that a missing one is refused, not read as 0. */
public record PlacementMessage(String orderId, String partId, Double x, Double y, Double rotation, boolean mirrored) {
    public static PlacementMessage of(String orderId, Placement placement) {
        Pose pose = placement.pose();
        return new PlacementMessage(
                orderId, placement.part().id(), pose.x(), pose.y(), pose.rotationDegrees(), pose.mirrored());
    }

    public Pose toPose() {
        return new Pose(x, y, rotation, mirrored);
    }
}
