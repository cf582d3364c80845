package io.nestline.geometry.field;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Jts;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A polygon with holes. A ring is x0, y0, x1, y1, ... with the material on its left; the outer ring comes first. */
public final class Outline {
    private final List<double[]> rings;

    /** The arrays are kept, not copied, and must not change. */
    public Outline(List<double[]> rings) {
        this.rings = List.copyOf(rings);
    }

    public static Outline of(Polygon polygon) {
        List<double[]> rings = new ArrayList<>();
        rings.add(ring(polygon.getExteriorRing().getCoordinates(), true));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            rings.add(ring(polygon.getInteriorRingN(hole).getCoordinates(), false));
        }
        return new Outline(rings);
    }

    public List<double[]> rings() {
        return rings;
    }

    public double[] outer() {
        return rings.get(0);
    }

    public int vertexCount() {
        int count = 0;
        for (double[] ring : rings) {
            count += ring.length / 2;
        }
        return count;
    }

    public double area() {
        double area = 0;
        for (double[] ring : rings) {
            area += signedArea(ring);
        }
        return area;
    }

    public static double signedArea(double[] ring) {
        double twice = 0;
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            twice += ring[from] * ring[to + 1] - ring[from + 1] * ring[to];
        }
        return twice / 2;
    }

    public Bounds bounds() {
        return bounds(outer());
    }

    /** Of the points x0, y0, x1, y1, ... */
    static Bounds bounds(double[] points) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = minX;
        double maxX = -minX;
        double maxY = -minX;
        for (int at = 0; at < points.length; at += 2) {
            minX = Math.min(minX, points[at]);
            maxX = Math.max(maxX, points[at]);
            minY = Math.min(minY, points[at + 1]);
            maxY = Math.max(maxY, points[at + 1]);
        }
        return new Bounds(minX, minY, maxX, maxY);
    }

    /** Start x, start y, end x and end y of every edge. */
    public double[] segments() {
        double[] segments = new double[4 * vertexCount()];
        int next = 0;
        for (double[] ring : rings) {
            for (int from = 0; from < ring.length; from += 2) {
                int to = (from + 2) % ring.length;
                segments[next++] = ring[from];
                segments[next++] = ring[from + 1];
                segments[next++] = ring[to];
                segments[next++] = ring[to + 1];
            }
        }
        return segments;
    }

    public Outline hull() {
        Geometry hull = new ConvexHull(coordinates(outer()), Jts.FACTORY).getConvexHull();
        return hull instanceof Polygon polygon ? of(polygon) : new Outline(List.of(outer()));
    }

    public Outline withoutHolesBelow(double area) {
        List<double[]> kept = new ArrayList<>(List.of(outer()));
        for (double[] hole : rings.subList(1, rings.size())) {
            if (-signedArea(hole) >= area) {
                kept.add(hole);
            }
        }
        return new Outline(kept);
    }

    /** Mirrored if asked (x becomes -x), then rotated about the origin. */
    public Outline turned(double cosine, double sine, boolean mirrored) {
        List<double[]> turned = new ArrayList<>();
        for (double[] ring : rings) {
            double[] points = new double[ring.length];
            for (int from = 0; from < ring.length; from += 2) {
                // Mirroring swaps left and right, so the ring must run the other way.
                int to = mirrored ? ring.length - 2 - from : from;
                double x = mirrored ? -ring[from] : ring[from];
                points[to] = x * cosine - ring[from + 1] * sine;
                points[to + 1] = x * sine + ring[from + 1] * cosine;
            }
            turned.add(points);
        }
        return new Outline(turned);
    }

    public Polygon toPolygon() {
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        for (int hole = 0; hole < holes.length; hole++) {
            holes[hole] = Jts.FACTORY.createLinearRing(coordinates(rings.get(hole + 1)));
        }
        return Jts.FACTORY.createPolygon(Jts.FACTORY.createLinearRing(coordinates(outer())), holes);
    }

    private static Coordinate[] coordinates(double[] ring) {
        Coordinate[] closed = new Coordinate[ring.length / 2 + 1];
        for (int index = 0; index < closed.length; index++) {
            int at = 2 * index % ring.length;
            closed[index] = new Coordinate(ring[at], ring[at + 1]);
        }
        return closed;
    }

    private static double[] ring(Coordinate[] closed, boolean counterClockwise) {
        boolean reverse = Orientation.isCCWArea(closed) != counterClockwise;
        double[] ring = new double[2 * (closed.length - 1)];
        for (int index = 0; index < closed.length - 1; index++) {
            Coordinate point = closed[reverse ? closed.length - 1 - index : index];
            ring[2 * index] = point.x;
            ring[2 * index + 1] = point.y;
        }
        return ring;
    }
}
