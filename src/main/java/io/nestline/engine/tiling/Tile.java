package io.nestline.engine.tiling;

import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;

/** A copy of an item at one angle, as a counter-clockwise polygon with half the spacing added all round. */
final class Tile {
    final int item;
    final Orientation orientation;
    final double[] xs;
    final double[] ys;

    /** Of the edge that leaves each vertex, in radians from 0 up to a full turn. */
    final double[] headings;

    final Bounds box;

    Tile(int item, Orientation orientation, double halfSpacing) {
        this.item = item;
        this.orientation = orientation;
        double[] ring = orientation.turned(orientation.type().outline()).outer();
        int count = ring.length / 2;
        xs = new double[count];
        ys = new double[count];
        headings = new double[count];
        for (int at = 0; at < count; at++) {
            int next = (at + 1) % count;
            double heading = Math.atan2(ring[2 * next + 1] - ring[2 * at + 1], ring[2 * next] - ring[2 * at]);
            headings[at] = Headings.within(heading);
        }
        for (int at = 0; at < count; at++) {
            double before = headings[(at + count - 1) % count];
            double mitre = halfSpacing / (1 + Math.cos(headings[at] - before));
            xs[at] = ring[2 * at] + mitre * (Math.sin(before) + Math.sin(headings[at]));
            ys[at] = ring[2 * at + 1] - mitre * (Math.cos(before) + Math.cos(headings[at]));
        }
        Bounds bounds = new Bounds(xs[0], ys[0], xs[0], ys[0]);
        for (int at = 1; at < count; at++) {
            bounds = bounds.including(xs[at], ys[at]);
        }
        box = bounds;
    }

    int vertices() {
        return xs.length;
    }

    /** Inside the tile, at a vertex. */
    double angle(int vertex) {
        return Headings.corner(headings[(vertex + xs.length - 1) % xs.length], headings[vertex]);
    }

    /** Whether a segment, in the tile's own coordinates, is seen to enter it. One that only joins two vertices may not be. */
    boolean isEnteredBy(double fromX, double fromY, double toX, double toY, double tolerance) {
        if ((fromX <= box.minX() + tolerance && toX <= box.minX() + tolerance)
                || (fromX >= box.maxX() - tolerance && toX >= box.maxX() - tolerance)
                || (fromY <= box.minY() + tolerance && toY <= box.minY() + tolerance)
                || (fromY >= box.maxY() - tolerance && toY >= box.maxY() - tolerance)) {
            return false;
        }
        for (int from = xs.length - 1, to = 0; to < xs.length; from = to++) {
            if (straddles(xs[from], ys[from], xs[to], ys[to], fromX, fromY, toX, toY, tolerance)
                    && straddles(fromX, fromY, toX, toY, xs[from], ys[from], xs[to], ys[to], tolerance)) {
                return true;
            }
        }
        return contains(fromX, fromY, tolerance) || contains((fromX + toX) / 2, (fromY + toY) / 2, tolerance);
    }

    /** Whether the last two points lie clearly on different sides of the line through the first two. */
    private static boolean straddles(
            double ax, double ay, double bx, double by, double px, double py, double qx, double qy, double tolerance) {
        double first = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
        double second = (bx - ax) * (qy - ay) - (by - ay) * (qx - ax);
        double clear = tolerance * (Math.abs(bx - ax) + Math.abs(by - ay));
        return (first > clear && second < -clear) || (first < -clear && second > clear);
    }

    private boolean contains(double x, double y, double tolerance) {
        boolean inside = false;
        for (int from = xs.length - 1, to = 0; to < xs.length; from = to++) {
            double alongX = xs[to] - xs[from];
            double alongY = ys[to] - ys[from];
            double side = alongX * (y - ys[from]) - alongY * (x - xs[from]);
            double along = alongX * (x - xs[from]) + alongY * (y - ys[from]);
            double slack = tolerance * (Math.abs(alongX) + Math.abs(alongY));
            if (Math.abs(side) <= slack && along >= -slack && along <= alongX * alongX + alongY * alongY + slack) {
                return false;
            }
            inside ^= (ys[from] > y) != (ys[to] > y) && (side > 0) == (alongY > 0);
        }
        return inside;
    }
}
