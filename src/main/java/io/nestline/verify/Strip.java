package io.nestline.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of edges that stays within {@code width} of the chord from its start to its end, and splits into two such
 * runs: a strip tree. The tree holds at every angle, so one serves all copies of a part. An arc is halved only when a
 * question needs it, which makes it as exact as asked at no cost in memory.
 */
final class Strip {
    final Point start;
    final Point end;
    final double width;

    private final double bulge;
    private final @Nullable Strip first;
    private final @Nullable Strip second;

    private Strip(Point start, Point end, double width, double bulge, @Nullable Strip first, @Nullable Strip second) {
        this.start = start;
        this.end = end;
        this.width = width;
        this.bulge = bulge;
        this.first = first;
        this.second = second;
    }

    /** A line, or an arc. Up to a half circle and beyond, no point of an arc is further from its chord than its middle. */
    static Strip edge(Point start, Point end, double bulge) {
        return new Strip(start, end, Math.abs(bulge) * end.minus(start).length() / 2, bulge, null, null);
    }

    /** Each edge starts where the one before it ends. */
    static Strip chain(List<Strip> edges) {
        return chain(edges, 0, edges.size());
    }

    private static Strip chain(List<Strip> edges, int from, int to) {
        if (to - from == 1) {
            return edges.get(from);
        }
        Strip first = chain(edges, from, (from + to) / 2);
        Strip second = chain(edges, (from + to) / 2, to);
        double width = first.end.distanceToSegment(first.start, second.end) + Math.max(first.width, second.width);
        return new Strip(first.start, second.end, width, 0, first, second);
    }

    Strip firstHalf() {
        return first != null ? first : edge(start, middleOfEdge(), halfBulge());
    }

    Strip secondHalf() {
        return second != null ? second : edge(middleOfEdge(), end, halfBulge());
    }

    Point middleOfEdge() {
        Point chord = end.minus(start);
        return start.plus(chord, 0.5).plus(chord.left(), -bulge / 2);
    }

    private double halfBulge() {
        return bulge / (1 + Math.sqrt(1 + bulge * bulge));
    }

    /** Whether a ray from the point towards +x crosses this run an odd number of times. */
    boolean crossesRay(Point point, double flat) {
        if (width > flat && point.distanceToSegment(start, end) <= width + flat) {
            return firstHalf().crossesRay(point, flat) != secondHalf().crossesRay(point, flat);
        }
        // Run and chord make a loop that the point is outside of, so the ray crosses both alike.
        return (start.y() > point.y()) != (end.y() > point.y())
                && (end.minus(start).cross(point.minus(start)) > 0) == (end.y() > start.y());
    }

    boolean isWithin(double distance, Point point, double flat) {
        if (point.distanceToSegment(start, end) - width >= distance) {
            return false;
        }
        return width <= flat
                || firstHalf().isWithin(distance, point, flat)
                || secondHalf().isWithin(distance, point, flat);
    }

    /** How far this run reaches along a unit vector, or {@code known} if that is further. */
    double reach(Point direction, double known, double flat) {
        double ends = Math.max(start.dot(direction), end.dot(direction));
        double best = Math.max(known, ends);
        if (ends + width <= best + flat) {
            return best;
        }
        return secondHalf().reach(direction, firstHalf().reach(direction, best, flat), flat);
    }
}
