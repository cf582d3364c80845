package io.nestline.verify;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part in its own coordinates, ready for questions about distance and overlap. */
final class PartGeometry {
    private final List<Strip> contours = new ArrayList<>();

    /**
     * Each contour moved inwards by the depth. Whatever gets deeper into the part has to cross one of these. Near a
     * corner they loop out of the part, so a crossing counts only once its depth has been measured.
     */
    private final List<Strip> insets = new ArrayList<>();

    private final Shape shape;

    private final double depth;
    private final double flat;
    private @Nullable Point innerPoint;

    /** {@code depth} is how far another part may reach into this one, and {@code flat} the precision of all answers. */
    PartGeometry(Shape shape, double depth, double flat) {
        this.depth = depth;
        this.flat = flat;
        this.shape = shape;
        shape.contours().forEach(contour -> contours.add(Strip.chain(edges(contour))));
    }

    double reach(Point direction) {
        return contours.get(0).reach(direction, Double.NEGATIVE_INFINITY, flat / 100);
    }

    /** A place where the other part, moved into this one's coordinates, reaches too deep into it or covers it. */
    @Nullable
    Point intrusion(PartGeometry other, Motion motion) {
        prepareInsets();
        Point crossing = find(new Approach(motion, flat, flat, this::isDeep), insets, other.contours);
        if (crossing != null) {
            return crossing;
        }
        for (Strip contour : other.contours) {
            Point corner = motion.apply(contour.start);
            if (contains(corner) && !isNearEdge(corner, depth)) {
                return corner;
            }
        }
        return innerPoint != null && other.contains(motion.undoTurn(innerPoint.minus(motion.origin())))
                ? innerPoint
                : null;
    }

    /** A place where the two outlines are within the distance. */
    @Nullable
    Point approach(PartGeometry other, Motion motion, double distance) {
        return find(new Approach(motion, distance, flat, place -> true), contours, other.contours);
    }

    /** Where outlines are known to be apart, one corner tells whether the other part lies in this one's material. */
    boolean containsCornerOf(PartGeometry other, Motion motion) {
        return contains(motion.apply(other.contours.get(0).start));
    }

    private static @Nullable Point find(Approach approach, List<Strip> fixed, List<Strip> moved) {
        for (Strip own : fixed) {
            for (Strip other : moved) {
                Point place = approach.find(own, other);
                if (place != null) {
                    return place;
                }
            }
        }
        return null;
    }

    /** A point found on an inset may be off it by a few times the precision. */
    private boolean isDeep(Point point) {
        return !isNearEdge(point, depth - 4 * flat) && contains(point);
    }

    private boolean isNearEdge(Point point, double distance) {
        for (Strip contour : contours) {
            if (contour.isWithin(distance, point, flat)) {
                return true;
            }
        }
        return false;
    }

    private boolean contains(Point point) {
        boolean inside = false;
        for (Strip contour : contours) {
            inside ^= contour.crossesRay(point, flat);
        }
        return inside;
    }

    /** Left until needed: parts that keep their spacing never need it. */
    private void prepareInsets() {
        if (!insets.isEmpty()) {
            return;
        }
        for (Contour contour : shape.contours()) {
            List<Strip> edges = edges(contour);
            insets.add(inset(contour.vertices(), edges, depth));
            innerPoint = innerPoint == null ? findInnerPoint(edges) : innerPoint;
        }
    }

    private static List<Strip> edges(Contour contour) {
        List<Vertex> vertices = contour.vertices();
        List<Strip> edges = new ArrayList<>(vertices.size());
        for (int index = 0; index < vertices.size(); index++) {
            Vertex start = vertices.get(index);
            edges.add(Strip.edge(point(start), point(vertices.get((index + 1) % vertices.size())), start.bulge()));
        }
        return edges;
    }

    private @Nullable Point findInnerPoint(List<Strip> edges) {
        for (Strip edge : edges) {
            Point chord = edge.end.minus(edge.start);
            Point candidate = edge.middleOfEdge().plus(chord.left(), 1.1 * depth / chord.length());
            if (isDeep(candidate)) {
                return candidate;
            }
        }
        return null;
    }

    /** The material is on the left. Moved edges are joined by arcs about the corners. */
    private static Strip inset(List<Vertex> vertices, List<Strip> edges, double depth) {
        List<Strip> moved = new ArrayList<>(2 * edges.size());
        Point leaving = heading(edges.get(0), -vertices.get(0).bulge());
        Point start = edges.get(0).start.plus(leaving.left(), depth);
        for (int index = 0; index < edges.size(); index++) {
            Strip edge = edges.get(index);
            double bulge = vertices.get(index).bulge();
            Point arriving = heading(edge, bulge);
            Point end = edge.end.plus(arriving.left(), depth);
            moved.add(Strip.edge(start, end, bulge));
            int next = (index + 1) % edges.size();
            leaving = heading(edges.get(next), -vertices.get(next).bulge());
            start = edge.end.plus(leaving.left(), depth);
            // The tangent of a quarter of the turn, by halving twice: far cheaper than trigonometry.
            double cosineOfHalf = Math.sqrt(Math.max(0, Math.min(1, (1 + arriving.dot(leaving)) / 2)));
            double join = Math.sqrt((1 - cosineOfHalf) / (1 + cosineOfHalf));
            moved.add(Strip.edge(end, start, Math.copySign(join, arriving.cross(leaving))));
        }
        return Strip.chain(moved);
    }

    /** The unit tangent at the end of an edge; with the bulge negated, at its start. */
    private static Point heading(Strip edge, double bulge) {
        Point chord = edge.end.minus(edge.start);
        double scale = 1 / (Math.max(chord.length(), Double.MIN_NORMAL) * (1 + bulge * bulge));
        return chord.times((1 - bulge * bulge) * scale).plus(chord.left(), 2 * bulge * scale);
    }

    private static Point point(Vertex vertex) {
        return new Point(vertex.x(), vertex.y());
    }
}
