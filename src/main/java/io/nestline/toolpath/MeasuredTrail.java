package io.nestline.toolpath;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A trail whose places are given by their distance from its start. On a closed one, distances go on for lap after lap. */
public final class MeasuredTrail {
    private static final double NOTHING_MILLIMETRES = 1e-7;

    private final Trail trail;
    private final List<Edge> edges;

    /** Of each edge, and last the whole length. */
    private final double[] starts;

    /** The trail must have a length. */
    public MeasuredTrail(Trail trail) {
        this.trail = trail;
        edges = trail.edges();
        starts = new double[edges.size() + 1];
        for (int edge = 0; edge < edges.size(); edge++) {
            starts[edge + 1] = starts[edge] + edges.get(edge).length();
        }
    }

    public Trail trail() {
        return trail;
    }

    public double length() {
        return starts[edges.size()];
    }

    public boolean isClosed() {
        return trail.start().distanceTo(trail.end()) <= NOTHING_MILLIMETRES;
    }

    List<Edge> edges() {
        return edges;
    }

    double startOf(int edge) {
        return starts[edge];
    }

    public Vertex at(double distance) {
        double along = inFirstLap(distance);
        int edge = edgeAt(along);
        return edges.get(edge).pointAt(share(edge, along));
    }

    /** In radians. At a corner it is that of the edge which leaves it. */
    double headingAt(double distance) {
        double along = inFirstLap(distance);
        int index = edgeAt(along);
        Edge edge = edges.get(index);
        return edge.start().headingTo(edge.end()) + edge.sweepRadians() * (share(index, along) - 0.5);
    }

    /** Backwards if {@code to} is the lesser. */
    public Trail between(double from, double to) {
        if (to < from) {
            return between(to, from).reversed();
        }
        List<Vertex> vertices = new ArrayList<>();
        double along = inFirstLap(from);
        double left = to - from;
        for (int index = edgeAt(along); left > NOTHING_MILLIMETRES && index < edges.size(); ) {
            double step = Math.min(left, starts[index + 1] - along);
            if (step > NOTHING_MILLIMETRES) {
                Edge edge = edges.get(index);
                Vertex start = edge.pointAt(share(index, along));
                vertices.add(
                        new Vertex(start.x(), start.y(), Math.tan(edge.sweepRadians() * step / edge.length() / 4)));
            }
            left -= step;
            index = index + 1 == edges.size() && isClosed() ? 0 : index + 1;
            along = starts[index];
        }
        if (vertices.isEmpty()) {
            vertices.add(at(from));
        }
        vertices.add(at(to));
        return new Trail(vertices);
    }

    /** The distance along the trail to its place that is nearest to the point. */
    double nearest(Vertex point) {
        double nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < edges.size(); index++) {
            double share = Math.max(0, Math.min(1, shareNearest(edges.get(index), point)));
            double distance = edges.get(index).pointAt(share).distanceTo(point);
            if (distance < least) {
                least = distance;
                nearest = starts[index] + share * (starts[index + 1] - starts[index]);
            }
        }
        return nearest;
    }

    private static double shareNearest(Edge edge, Vertex point) {
        if (!edge.isArc()) {
            return ((point.x() - edge.start().x())
                                    * (edge.end().x() - edge.start().x())
                            + (point.y() - edge.start().y())
                                    * (edge.end().y() - edge.start().y()))
                    / (edge.chord() * edge.chord());
        }
        Vertex centre = edge.centre();
        double turn = centre.headingTo(point) - centre.headingTo(edge.pointAt(0.5));
        return 0.5 + Math.IEEEremainder(turn, 2 * Math.PI) / edge.sweepRadians();
    }

    private double inFirstLap(double distance) {
        return isClosed()
                ? distance - length() * Math.floor(distance / length())
                : Math.max(0, Math.min(length(), distance));
    }

    private int edgeAt(double along) {
        int found = Arrays.binarySearch(starts, along);
        return Math.max(0, Math.min(edges.size() - 1, found >= 0 ? found : -found - 2));
    }

    private double share(int edge, double along) {
        return (along - starts[edge]) / Math.max(Double.MIN_NORMAL, starts[edge + 1] - starts[edge]);
    }
}
