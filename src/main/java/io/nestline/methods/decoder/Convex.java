package io.nestline.methods.decoder;

import io.nestline.geometry.field.Outline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A convex polygon, as x0, y0, x1, y1, ... counter-clockwise from its least vertex by x and then y. Immutable. */
final class Convex {
    /** Edges whose sine is below this are parallel. */
    private static final double PARALLEL = 1e-9;

    private final double[] ring;

    private Convex(double[] ring) {
        this.ring = ring;
    }

    /** The vertices by x and then y, which makes the hull of two polygons a merge. */
    double[] sorted() {
        double[] sorted = new double[ring.length];
        int lower = 0;
        int upper = ring.length - 2;
        for (int at = 0; at < sorted.length; at += 2) {
            boolean fromLower = precedes(ring[lower], ring[lower + 1], ring[upper], ring[upper + 1]);
            System.arraycopy(ring, fromLower ? lower : upper, sorted, at, 2);
            lower += fromLower ? 2 : 0;
            upper -= fromLower ? 0 : 2;
        }
        return sorted;
    }

    /** The hull of any points. */
    static Convex around(double[] points) {
        double[] ordered = IntStream.range(0, points.length / 2)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(point -> points[2 * point] + 0.0)
                        .thenComparingDouble(point -> points[2 * point + 1]))
                .flatMapToDouble(point -> DoubleStream.of(points[2 * point], points[2 * point + 1]))
                .toArray();
        double[] hull = new double[2 * points.length + 2];
        return new Convex(Arrays.copyOf(hull, chain(ordered, hull)));
    }

    /** Grown by at least {@code distance} all round, and by exactly that along the axes. */
    Convex grown(double distance) {
        double flank = distance * Math.tan(Math.PI / 8);
        DoubleStream.Builder points = DoubleStream.builder();
        for (int at = 0; at < ring.length; at += 2) {
            for (int quadrant = 0; quadrant < 4; quadrant++) {
                int senseX = quadrant % 2 * 2 - 1;
                int senseY = quadrant / 2 * 2 - 1;
                points.add(ring[at] + senseX * distance).add(ring[at + 1] + senseY * flank);
                points.add(ring[at] + senseX * flank).add(ring[at + 1] + senseY * distance);
            }
        }
        return around(points.build().toArray());
    }

    Convex reflected() {
        return around(Arrays.stream(ring).map(coordinate -> 0 - coordinate).toArray());
    }

    int vertices() {
        return ring.length / 2;
    }

    /**
     * The vertices of the no-fit polygon: where another polygon, given reflected, touches this one corner to corner.
     * It has the edges of both, sorted by direction. Two parallel edges are taken in both orders, so that both flush
     * positions are among the vertices.
     */
    double[] noFitVertices(Convex reflected) {
        double[] other = reflected.ring;
        double[] vertices = new double[2 * (ring.length + other.length)];
        int filled = 0;
        int own = 0;
        int theirs = 0;
        while (own < ring.length || theirs < other.length) {
            double x = ring[own % ring.length] + other[theirs % other.length];
            double y = ring[(own + 1) % ring.length] + other[(theirs + 1) % other.length];
            vertices[filled++] = x;
            vertices[filled++] = y;
            double ownX = edge(ring, own);
            double ownY = edge(ring, own + 1);
            double theirX = edge(other, theirs);
            double theirY = edge(other, theirs + 1);
            double cross = ownX * theirY - ownY * theirX;
            double dot = ownX * theirX + ownY * theirY;
            if (own < ring.length && theirs < other.length && Math.abs(cross) <= PARALLEL * dot) {
                vertices[filled++] = x + ownX;
                vertices[filled++] = y + ownY;
                if (Math.abs(ownX - theirX) + Math.abs(ownY - theirY) > PARALLEL * Math.sqrt(dot)) {
                    vertices[filled++] = x + theirX;
                    vertices[filled++] = y + theirY;
                }
                own += 2;
                theirs += 2;
            } else if (theirs == other.length || (own < ring.length && cross > 0)) {
                own += 2;
            } else {
                theirs += 2;
            }
        }
        return Arrays.copyOf(vertices, filled);
    }

    private static double edge(double[] ring, int at) {
        return ring[(at + 2) % ring.length] - ring[at % ring.length];
    }

    /** The hull of this polygon and another that is moved by (x, y). */
    Convex with(Convex other, double x, double y) {
        return new Convex(hull(sorted(), other.sorted(), x, y));
    }

    /** As a ring, of two polygons' sorted vertices, the second moved by (x, y). */
    static double[] hull(double[] fixed, double[] moved, double x, double y) {
        double[] points = new double[fixed.length + moved.length];
        int own = 0;
        int theirs = 0;
        for (int at = 0; at < points.length; at += 2) {
            boolean takeOwn = theirs == moved.length
                    || (own < fixed.length
                            && precedes(fixed[own], fixed[own + 1], moved[theirs] + x, moved[theirs + 1] + y));
            points[at] = takeOwn ? fixed[own++] : moved[theirs++] + x;
            points[at + 1] = takeOwn ? fixed[own++] : moved[theirs++] + y;
        }
        double[] hull = new double[2 * points.length + 2];
        return Arrays.copyOf(hull, chain(points, hull));
    }

    double area() {
        return Outline.signedArea(ring);
    }

    private static boolean precedes(double x, double y, double otherX, double otherY) {
        return x < otherX || (x == otherX && y <= otherY);
    }

    /** Andrew's monotone chain over sorted points. Returns how many numbers of {@code hull} it has filled. */
    private static int chain(double[] points, double[] hull) {
        int filled = 0;
        for (int at = 0; at < points.length; at += 2) {
            filled = append(hull, filled, 4, points[at], points[at + 1]);
        }
        int least = filled + 2;
        for (int at = points.length - 4; at >= 0; at -= 2) {
            filled = append(hull, filled, least, points[at], points[at + 1]);
        }
        return filled - 2;
    }

    private static int append(double[] hull, int filled, int least, double x, double y) {
        int end = filled;
        while (end >= least
                && !turnsLeft(
                        hull[end - 2] - hull[end - 4],
                        hull[end - 1] - hull[end - 3],
                        x - hull[end - 2],
                        y - hull[end - 1])) {
            end -= 2;
        }
        hull[end] = x;
        hull[end + 1] = y;
        return end + 2;
    }

    /** A vertex that stands out of a straight edge by rounding alone does not count. */
    private static boolean turnsLeft(double inX, double inY, double outX, double outY) {
        double spanX = inX + outX;
        double spanY = inY + outY;
        boolean goesOn = inX * outX + inY * outY >= 0;
        return inX * outY - inY * outX > (goesOn ? 1e-12 * (spanX * spanX + spanY * spanY) : 0);
    }
}
