package io.nestline.engine.type;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import io.nestline.geometry.field.Flattener;
import io.nestline.geometry.field.Outline;
import java.util.OptionalDouble;

/**
 * Something on a blank that parts must keep off: a zone, or all that lies outside an irregular outline.
 *
 * @param clearance how far off
 * @param quality of a zone; empty for what no part may lie on
 */
public record Obstacle(Body body, Bounds bounds, double clearance, OptionalDouble quality) {
    static Obstacle zone(Shape shape, double quality) {
        Outline outline =
                Flattener.flatten(shape, PartType.ARC_TOLERANCE * shape.bounds().diagonal());
        return new Obstacle(Body.of(outline, 0), outline.bounds(), 0, OptionalDouble.of(quality));
    }

    static Obstacle outside(Shape stock, double margin) {
        Outline outline = Flattener.flattenOutside(
                stock, PartType.ARC_TOLERANCE / 5 * stock.bounds().diagonal());
        return new Obstacle(Body.surrounding(outline), stock.bounds(), margin, OptionalDouble.empty());
    }

    /** Whether the kind must keep off this, and its box at (x, y) comes within {@code reach} of doing otherwise. */
    public boolean concerns(Kind kind, Orientation orientation, double x, double y, double reach) {
        return x + orientation.maxX() + reach > bounds.minX()
                && x + orientation.minX() - reach < bounds.maxX()
                && y + orientation.maxY() + reach > bounds.minY()
                && y + orientation.minY() - reach < bounds.maxY()
                && bars(kind);
    }

    public boolean bars(Kind kind) {
        return quality.isEmpty() || !kind.part().mayLieOn(quality.getAsDouble());
    }
}
