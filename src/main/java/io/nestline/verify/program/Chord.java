package io.nestline.verify.program;

import io.nestline.geometry.Jts;
import io.nestline.geometry.Vertex;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;

/**
 * A straight piece of one of a part's lines, with the material on its left.
 *
 * @param line which of the part's lines it belongs to
 * @param along how far that line has run at its start
 */
record Chord(int line, double along, Vertex start, Vertex end, double length) {
    Vertex at(double distance, double toTheRight) {
        double unitX = (end.x() - start.x()) / length;
        double unitY = (end.y() - start.y()) / length;
        return new Vertex(
                start.x() + distance * unitX + toTheRight * unitY, start.y() + distance * unitY - toTheRight * unitX);
    }

    /** The angle by which the next one turns left. */
    double turnTo(Chord next) {
        return Math.IEEEremainder(next.start.headingTo(next.end) - start.headingTo(end), 2 * Math.PI);
    }

    double distanceTo(Vertex from, Vertex to) {
        return Distance.segmentToSegment(
                Jts.coordinate(start), Jts.coordinate(end), Jts.coordinate(from), Jts.coordinate(to));
    }

    /** The stretch of its line that a disc covers on a straight way, or null. That of its two ends, and of the band between them. */
    @Nullable
    Stretch sweptBy(Vertex from, Vertex to, double radius) {
        double unitX = (end.x() - start.x()) / length;
        double unitY = (end.y() - start.y()) / length;
        double fromAlong = (from.x() - start.x()) * unitX + (from.y() - start.y()) * unitY;
        double fromAside = (from.y() - start.y()) * unitX - (from.x() - start.x()) * unitY;
        double toAlong = (to.x() - start.x()) * unitX + (to.y() - start.y()) * unitY;
        double toAside = (to.y() - start.y()) * unitX - (to.x() - start.x()) * unitY;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double way = from.distanceTo(to);
        for (int sign = -1; sign <= 1; sign += 2) {
            double aside = sign < 0 ? fromAside : toAside;
            if (Math.abs(aside) <= radius) {
                double half = Math.sqrt(radius * radius - aside * aside);
                low = Math.min(low, (sign < 0 ? fromAlong : toAlong) - half);
                high = Math.max(high, (sign < 0 ? fromAlong : toAlong) + half);
            }
            double shiftedAside = fromAside + sign * radius * (toAlong - fromAlong) / way;
            double share = shiftedAside / (fromAside - toAside);
            if (share >= 0 && share <= 1) {
                double crossing =
                        fromAlong - sign * radius * (toAside - fromAside) / way + share * (toAlong - fromAlong);
                low = Math.min(low, crossing);
                high = Math.max(high, crossing);
            }
        }
        return high > 0 && low < length ? new Stretch(along + Math.max(0, low), along + Math.min(length, high)) : null;
    }
}
