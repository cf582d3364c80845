package io.nestline.geometry;

import java.util.ArrayList;
import java.util.List;

/** Replaces a dense run of points by few lines and arcs, each as long as the tolerance allows. Corners stay corners. */
public final class ArcFitter {
    /** A line must fit more closely than an arc, as its error is all on one side and so changes the area. */
    private static final double LINE_SHARE = 0.1;

    /** An arc flatter than this has a centre that machines cannot compute with. */
    private static final double LEAST_BULGE = 1e-4;

    private ArcFitter() {}

    /** The result passes through the first and the last point, and stays within the tolerance of the chords between all. */
    public static Trail fit(List<Vertex> points, double tolerance) {
        List<Vertex> fitted = new ArrayList<>();
        for (int from = 0; from < points.size() - 1; ) {
            int good = from + 1;
            int bad = points.size();
            for (int stride = 1; bad - good > 1; stride *= 2) {
                // Galloping until the first failure, then halving.
                int to = bad == points.size() ? Math.min(bad - 1, good + Math.max(1, stride)) : (good + bad) >>> 1;
                if (Double.isNaN(bulge(points, from, to, tolerance))) {
                    bad = to;
                } else {
                    good = to;
                }
            }
            double bulge = good == from + 1 ? 0 : bulge(points, from, good, tolerance);
            fitted.add(new Vertex(points.get(from).x(), points.get(from).y(), bulge));
            from = good;
        }
        fitted.add(points.get(points.size() - 1));
        return new Trail(fitted);
    }

    /** Of the edge that fits the run, or NaN if none of up to a half circle does. */
    private static double bulge(List<Vertex> points, int from, int to, double tolerance) {
        Vertex start = points.get(from);
        Vertex end = points.get(to);
        if (start.distanceTo(end) == 0) {
            return Double.NaN;
        }
        if (fits(points, from, to, 0, LINE_SHARE * tolerance)) {
            return 0;
        }
        Vertex middle = points.get(from + 1);
        for (Vertex point : points.subList(from + 1, to)) {
            boolean nearer = Math.abs(point.distanceTo(start) - point.distanceTo(end))
                    < Math.abs(middle.distanceTo(start) - middle.distanceTo(end));
            middle = nearer ? point : middle;
        }
        double inX = middle.x() - start.x();
        double inY = middle.y() - start.y();
        double outX = end.x() - middle.x();
        double outY = end.y() - middle.y();
        // The turn at any point of an arc is half its sweep.
        double bulge = Math.tan(Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY) / 2);
        bulge = Math.abs(bulge) < LEAST_BULGE ? 0 : bulge;
        return Math.abs(bulge) <= 1 && fits(points, from, to, bulge, tolerance) ? bulge : Double.NaN;
    }

    private static boolean fits(List<Vertex> points, int from, int to, double bulge, double tolerance) {
        Vertex start = points.get(from);
        Edge edge = new Edge(new Vertex(start.x(), start.y(), bulge), points.get(to));
        Vertex centre = edge.isArc() ? edge.centre() : start;
        double chord = edge.chord();
        double radius = edge.isArc() ? edge.radius() : 0;
        double alongX = (edge.end().x() - start.x()) / chord;
        double alongY = (edge.end().y() - start.y()) / chord;
        for (int half = 2 * from + 1; half < 2 * to; half++) {
            double x = (points.get(half / 2).x() + points.get((half + 1) / 2).x()) / 2;
            double y = (points.get(half / 2).y() + points.get((half + 1) / 2).y()) / 2;
            double along = (x - start.x()) * alongX + (y - start.y()) * alongY;
            double aside = (y - start.y()) * alongX - (x - start.x()) * alongY;
            double off = edge.isArc() ? centre.distanceTo(new Vertex(x, y)) - radius : aside;
            if (Math.abs(off) > tolerance
                    || along < -tolerance
                    || along > chord + tolerance
                    || aside * Math.signum(bulge) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
