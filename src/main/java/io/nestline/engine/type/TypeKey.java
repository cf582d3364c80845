package io.nestline.engine.type;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A shape in the one form that all its equals share: centred, rounded, and started at its least vertex.
 *
 * @param reach the greatest clearance that the order asks of it, which its grids must cover
 */
record TypeKey(Shape shape, double reach) {
    private static final Comparator<Vertex> LEAST =
            Comparator.comparingDouble(Vertex::x).thenComparingDouble(Vertex::y);

    /** Rounding to 2^-34 of the size hides the noise of having been drawn elsewhere, and stays far below tolerance. */
    private static final int BINARY_DIGITS = 34;

    static TypeKey of(Shape shape, double reach) {
        Vertex centre = centre(shape);
        double quantum = Math.scalb(1.0, Math.getExponent(shape.bounds().diagonal()) - BINARY_DIGITS);
        List<Contour> holes = new ArrayList<>();
        for (Contour hole : shape.holes()) {
            if (hole.bounds().diagonal() > 8 * quantum) {
                holes.add(canonical(hole, centre, quantum));
            }
        }
        holes.sort(Comparator.comparing(hole -> hole.vertices().get(0), LEAST));
        return new TypeKey(new Shape(canonical(shape.outer(), centre, quantum), holes), reach);
    }

    /** The point of a part's own coordinates that is its type's origin. */
    static Vertex centre(Shape shape) {
        Bounds bounds = shape.bounds();
        return new Vertex((bounds.minX() + bounds.maxX()) / 2, (bounds.minY() + bounds.maxY()) / 2);
    }

    private static Contour canonical(Contour contour, Vertex centre, double quantum) {
        List<Vertex> vertices = new ArrayList<>();
        for (Vertex vertex : contour.vertices()) {
            vertices.add(new Vertex(
                    (double) Math.round((vertex.x() - centre.x()) / quantum) * quantum,
                    (double) Math.round((vertex.y() - centre.y()) / quantum) * quantum,
                    vertex.bulge() + 0.0));
        }
        Collections.rotate(vertices, -vertices.indexOf(Collections.min(vertices, LEAST)));
        return new Contour(vertices);
    }
}
