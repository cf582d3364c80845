package io.nestline.geometry;

import io.nestline.geometry.field.Flattener;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Takes pieces off stock. What is left is the largest connected piece, with arcs as straight edges inside the material. */
public final class Trimming {
    private static final double ARC_TOLERANCE = 1e-5;

    private Trimming() {}

    /** What lies at or beyond {@code x}. */
    public static Optional<Shape> beyond(Shape stock, double x) {
        Bounds box = stock.bounds();
        return within(
                stock, new Bounds(x, box.minY() - box.height(), box.maxX() + box.width(), box.maxY() + box.height()));
    }

    /** What lies in the box. */
    public static Optional<Shape> within(Shape stock, Bounds box) {
        return largest(OverlayNGRobust.overlay(
                material(stock), Jts.FACTORY.toGeometry(Jts.envelope(box)), OverlayNG.INTERSECTION));
    }

    /** The outline less holes that reach over its edge or into each other; nothing if no hole does, or one misses it. */
    public static Optional<Shape> withoutStrayHoles(Contour outer, List<Contour> holes) {
        Shape whole = new Shape(outer, List.of());
        Geometry rest = material(whole);
        Geometry original = rest;
        for (Contour hole : holes) {
            Polygon gap = Flattener.flatten(new Shape(hole, List.of()), tolerance(whole))
                    .toPolygon();
            if (!original.intersects(gap)) {
                return Optional.empty();
            }
            rest = OverlayNGRobust.overlay(rest, gap, OverlayNG.DIFFERENCE);
        }
        boolean allApart = rest instanceof Polygon polygon && polygon.getNumInteriorRing() == holes.size();
        return allApart ? Optional.empty() : largest(rest);
    }

    private static double tolerance(Shape stock) {
        return ARC_TOLERANCE * stock.bounds().diagonal();
    }

    private static Geometry material(Shape stock) {
        Polygon polygon = Flattener.flattenOutside(stock, tolerance(stock)).toPolygon();
        return polygon.isValid() ? polygon : polygon.buffer(0);
    }

    private static Optional<Shape> largest(Geometry pieces) {
        return Jts.largest(pieces).map(Jts::shape);
    }
}
