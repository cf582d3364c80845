package io.nestline.engine.evaluation;

import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;

/** The overlap of two parts' true bounding boxes, which the parts' own overlap never exceeds. */
public final class Boxes {
    private Boxes() {}

    public static double depth(Orientation moving, Orientation fixed, double dx, double dy) {
        double alongX = Math.min(fixed.maxX() - moving.minX() - dx, moving.maxX() + dx - fixed.minX());
        double alongY = Math.min(fixed.maxY() - moving.minY() - dy, moving.maxY() + dy - fixed.minY());
        return Math.min(alongX, alongY);
    }

    static void way(Orientation moving, Orientation fixed, double dx, double dy, Direction way) {
        double right = fixed.maxX() - moving.minX() - dx;
        double left = moving.maxX() + dx - fixed.minX();
        double up = fixed.maxY() - moving.minY() - dy;
        double down = moving.maxY() + dy - fixed.minY();
        if (Math.min(right, left) < Math.min(up, down)) {
            way.set(right < left ? 1 : -1, 0);
        } else {
            way.set(0, up < down ? 1 : -1);
        }
    }
}
