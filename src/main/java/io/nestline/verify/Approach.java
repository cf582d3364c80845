package io.nestline.verify;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A search for a place where two runs of edges come within a distance of each other.
 *
 * @param motion takes the moved run into the coordinates of the fixed one, in which places are given
 * @param flat a run no wider than this counts as its chord
 * @param counts whether a place that was found is the answer
 */
record Approach(Motion motion, double distance, double flat, Predicate<Point> counts) {
    @Nullable
    Point find(Strip fixed, Strip moved) {
        return find(fixed, moved, motion.apply(moved.start), motion.apply(moved.end));
    }

    private @Nullable Point find(Strip fixed, Strip moved, Point start, Point end) {
        Point crossing = crossing(fixed.start, fixed.end, start, end);
        double gap = crossing != null ? 0 : gap(fixed.start, fixed.end, start, end);
        if (gap - fixed.width - moved.width > distance) {
            return null;
        }
        if (fixed.width <= flat && moved.width <= flat) {
            Point place = crossing != null ? crossing : nearestEnd(fixed.start, fixed.end, start, end);
            return gap <= distance && counts.test(place) ? place : null;
        }
        if (fixed.width >= moved.width) {
            Point found = find(fixed.firstHalf(), moved, start, end);
            return found != null ? found : find(fixed.secondHalf(), moved, start, end);
        }
        Strip half = moved.firstHalf();
        Point middle = motion.apply(half.end);
        Point found = find(fixed, half, start, middle);
        return found != null ? found : find(fixed, moved.secondHalf(), middle, end);
    }

    private static @Nullable Point crossing(Point from, Point to, Point start, Point end) {
        double alongX = to.x() - from.x();
        double alongY = to.y() - from.y();
        double startSide = alongX * (start.y() - from.y()) - alongY * (start.x() - from.x());
        double endSide = alongX * (end.y() - from.y()) - alongY * (end.x() - from.x());
        if (startSide * endSide >= 0) {
            return null;
        }
        // Judged by where the crossing lies, since the sides alone are noise for segments on one line.
        Point crossing = start.plus(end.minus(start), startSide / (startSide - endSide));
        double reach = alongX * (crossing.x() - from.x()) + alongY * (crossing.y() - from.y());
        return reach >= 0 && reach <= alongX * alongX + alongY * alongY ? crossing : null;
    }

    private static double gap(Point from, Point to, Point start, Point end) {
        return Math.min(
                Math.min(from.distanceToSegment(start, end), to.distanceToSegment(start, end)),
                Math.min(start.distanceToSegment(from, to), end.distanceToSegment(from, to)));
    }

    private static Point nearestEnd(Point from, Point to, Point start, Point end) {
        double gap = gap(from, to, start, end);
        if (start.distanceToSegment(from, to) == gap) {
            return start;
        }
        if (end.distanceToSegment(from, to) == gap) {
            return end;
        }
        return from.distanceToSegment(start, end) == gap ? from : to;
    }
}
