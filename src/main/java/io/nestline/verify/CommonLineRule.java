package io.nestline.verify;

import io.nestline.geometry.Vertex;
import io.nestline.model.CommonLines;
import io.nestline.model.Units;
import java.util.stream.Stream;

/**
 * Two parts may be closer than the spacing where one straight cut parts them: each has an edge on its side of that cut,
 * and nothing that reaches into it. The edges face each other, or meet corner to corner where two such cuts cross.
 */
final class CommonLineRule {
    private final double tolerance;
    private final double shortest;

    CommonLineRule(Units units) {

        tolerance = units.tolerance();
        shortest = CommonLines.SHORTEST_MILLIMETRES / units.millimetres();
    }

    boolean allows(Copy first, Copy second, double kerf) {
        return straightEdges(first).anyMatch(edge -> {
            Point along = edge.end.minus(edge.start).unit();
            boolean mirrored = first.motion().axisX().cross(first.motion().axisY()) < 0;
            Point inwards = along.left().times(mirrored ? -1 : 1);
            Point outwards = inwards.times(-1);
            return Math.abs(second.reach(edge.start, inwards) + kerf) <= tolerance
                    && first.reach(edge.start, outwards) <= tolerance
                    && straightEdges(second).anyMatch(other -> faces(edge, other, along, outwards, kerf));
        });
    }

    private boolean faces(Strip edge, Strip other, Point along, Point outwards, double kerf) {
        Point start = other.start.minus(edge.start);
        Point end = other.end.minus(edge.start);
        return Math.abs(start.dot(outwards) - kerf) <= tolerance
                && Math.abs(end.dot(outwards) - kerf) <= tolerance
                && Math.max(start.dot(along), end.dot(along)) >= -kerf - tolerance
                && Math.min(start.dot(along), end.dot(along))
                        <= edge.end.minus(edge.start).length() + kerf + tolerance;
    }

    private Stream<Strip> straightEdges(Copy copy) {
        return copy.shape().outer().edges().stream()
                .filter(edge -> !edge.isArc() && edge.chord() >= shortest)
                .map(edge -> Strip.edge(placed(copy, edge.start()), placed(copy, edge.end()), 0));
    }

    private static Point placed(Copy copy, Vertex vertex) {
        return copy.motion().apply(new Point(vertex.x(), vertex.y()));
    }
}
