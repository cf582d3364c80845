package io.nestline.message;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names the parts of a guillotine order that the saw frees only in a rectangular blank. */
final class FinishingWarning {
    /** The most edges that the search saws one by one. */
    private static final int MOST_EDGES = 16;

    /** More ids than this make a sentence that nobody reads. */
    private static final int MOST_NAMED = 30;

    private FinishingWarning() {}

    static Optional<String> of(Order order) {
        List<String> ids = order.parts().stream()
                .filter(part -> order.guillotine() && part.quantity() + part.fillerQuantity() > 0)
                .filter(part -> needsFinishing(part.shape().outer(), order))
                .map(part -> Wording.quoted(part.id()))
                .toList();
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The saw frees these parts only in a rectangular blank, so they need finishing: "
                + String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "")
                + (order.saw().limitsStages()
                        ? ". Within a limit of stages it makes only triangles, and four-sided shapes with two parallel edges."
                        : ". It makes no arcs, and at most " + MOST_EDGES + " edges."));
    }

    private static boolean needsFinishing(Contour outline, Order order) {
        if (outline.vertices().stream().anyMatch(vertex -> vertex.bulge() != 0)) {
            return true;
        }
        double tolerance = order.units().tolerance();
        List<Edge> sides = sides(outline, tolerance);
        if (!order.saw().limitsStages() || sides.size() <= 3) {
            return sides.size() > MOST_EDGES;
        }
        return sides.size() > 4
                || !(areParallel(sides.get(0), sides.get(2), tolerance)
                        || areParallel(sides.get(1), sides.get(3), tolerance));
    }

    /** Drawings often have points in the middle of a straight side, which cost the saw nothing. */
    private static List<Edge> sides(Contour outline, double tolerance) {
        List<Vertex> points = outline.vertices();
        // The point furthest from any other is a true corner, so no side is split at the start.
        int start = 0;
        for (int at = 1; at < points.size(); at++) {
            if (points.get(at).distanceTo(points.get(0)) > points.get(start).distanceTo(points.get(0))) {
                start = at;
            }
        }
        List<Edge> sides = new ArrayList<>();
        Vertex corner = points.get(start);
        for (int step = 1; step <= points.size(); step++) {
            Vertex point = points.get((start + step) % points.size());
            Edge side = new Edge(corner, point);
            Edge onward = new Edge(corner, points.get((start + step + 1) % points.size()));
            if (step == points.size() || Math.abs(cross(side, onward)) > tolerance * onward.length()) {
                sides.add(side);
                corner = point;
            }
        }
        return sides;
    }

    /** The shorter edge strays from the direction of the longer by no more than the tolerance. */
    private static boolean areParallel(Edge first, Edge second, double tolerance) {
        return Math.abs(cross(first, second)) <= tolerance * Math.max(first.length(), second.length());
    }

    private static double cross(Edge first, Edge second) {
        return (first.end().x() - first.start().x())
                        * (second.end().y() - second.start().y())
                - (first.end().y() - first.start().y())
                        * (second.end().x() - second.start().x());
    }
}
