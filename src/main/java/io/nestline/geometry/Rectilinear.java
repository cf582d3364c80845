package io.nestline.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Goes between upright rectangles and shapes whose edges all run along the axes. No coordinate is rounded on the way. */
public final class Rectilinear {
    private Rectilinear() {}

    /** Whether every edge is straight, and runs along x or y. */
    public static boolean is(Shape shape) {
        return edges(shape)
                .allMatch(edge -> !edge.isArc()
                        && (edge.bounds().width() == 0 || edge.bounds().height() == 0));
    }

    /** The outline of rectangles that hang together and enclose nothing, with a vertex only at each corner. */
    public static Shape joined(List<Bounds> rectangles) {
        Polygon union = Jts.largest(OverlayNGRobust.union(rectangles.stream()
                        .map(box -> Jts.FACTORY.toGeometry(Jts.envelope(box)))
                        .toList()))
                .orElseThrow();
        // Normalised, the ring starts at its lowest point on the left, which is a corner.
        union.normalize();
        List<Vertex> ring = Jts.vertices(union.getExteriorRing().reverse());
        List<Vertex> corners = new ArrayList<>(List.of(ring.get(0)));
        for (int at = 1; at < ring.size() - 1; at++) {
            Vertex before = ring.get(at - 1);
            Vertex after = ring.get(at + 1);
            if (before.x() != after.x() && before.y() != after.y()) {
                corners.add(ring.get(at));
            }
        }
        return Shape.polygon(corners);
    }

    /** Rectangles that cover just what such a shape lacks of its bounding box. */
    public static List<Bounds> lacking(Shape shape) {
        Bounds box = shape.bounds();
        List<Bounds> level = edges(shape)
                .map(Edge::bounds)
                .filter(edge -> edge.width() > 0)
                .sorted(Comparator.comparingDouble(Bounds::minY))
                .toList();
        List<Double> stops = level.stream()
                .flatMap(edge -> Stream.of(edge.minX(), edge.maxX()))
                .sorted()
                .distinct()
                .toList();
        List<Bounds> lacking = new ArrayList<>();
        for (int stop = 1; stop < stops.size(); stop++) {
            double left = stops.get(stop - 1);
            double right = stops.get(stop);
            // Going up between two stops, each edge leads into the material or out of it, in turn.
            List<Double> heights = new ArrayList<>(List.of(box.minY()));
            level.stream()
                    .filter(edge -> edge.minX() <= left && right <= edge.maxX())
                    .forEach(edge -> heights.add(edge.minY()));
            heights.add(box.maxY());
            for (int at = 1; at < heights.size(); at += 2) {
                lacking.add(new Bounds(left, heights.get(at - 1), right, heights.get(at)));
            }
        }
        return lacking.stream().filter(gap -> gap.area() > 0).toList();
    }

    private static Stream<Edge> edges(Shape shape) {
        return shape.contours().stream().flatMap(contour -> contour.edges().stream());
    }
}
