package io.nestline.geometry;

import java.util.List;
import java.util.Optional;

/** A circle, by its centre and radius. */
public record Circle(double x, double y, double radius) {
    /** The circle that the contour is, however many arcs it is drawn with. */
    public static Optional<Circle> of(Contour contour, double tolerance) {
        List<Edge> edges = contour.edges();
        if (!edges.stream().allMatch(Edge::isArc)) {
            return Optional.empty();
        }
        Vertex centre = edges.get(0).centre();
        boolean round = edges.stream().allMatch(edge -> edge.centre().distanceTo(centre) <= tolerance);
        return round
                ? Optional.of(new Circle(centre.x(), centre.y(), edges.get(0).radius()))
                : Optional.empty();
    }
}
