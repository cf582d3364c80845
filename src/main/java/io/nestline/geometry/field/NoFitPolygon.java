package io.nestline.geometry.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The boundary of the positions at which one outline overlaps another.
 *
 * <p>It is cut from their convolution (Guibas, Ramshaw and Stolfi, 1983), whose winding number around a position
 * counts the pieces in which the two overlap there. Both outlines are first shrunk by a hair, and unevenly. That
 * leaves no two edges parallel, so there are no special cases, and it opens a slit wherever one fits the other exactly.
 */
public final class NoFitPolygon {
    /** How far each outline is shrunk, relative to its size. */
    private static final double SHRINK = 2e-9;

    private double[] startX = new double[64];
    private double[] startY = new double[64];
    private double[] endX = new double[64];
    private double[] endY = new double[64];
    private boolean[] convex = new boolean[64];
    private int count;

    // The state of the walk along one edge, and the pieces found so far.
    private double[] straddle = {};
    private double[] crossingAt = {};
    private int[] crossingStep = {};
    private int winding;
    private int crossings;
    private double[] pieces = new double[64];
    private int filled;

    private NoFitPolygon() {}

    /** The most that a boundary lies inside the true one, for outlines whose boxes have at most this diagonal. */
    public static double error(double diagonal) {
        return 5 * SHRINK * diagonal;
    }

    /** Start x, start y, end x and end y of each edge, in no order, with the overlapping positions on the left. */
    public static double[] boundary(Outline fixed, Outline moving) {
        // A hole that the other outline could cover would count as minus one piece; it could not hold that one anyway.
        double slack = 1 - 100 * SHRINK;
        Outline first = fixed.withoutHolesBelow(slack * Outline.signedArea(moving.outer()));
        Outline second = moving.withoutHolesBelow(slack * Outline.signedArea(fixed.outer()));
        SplittableRandom unevenness = new SplittableRandom(1);
        List<double[]> secondRings = shrunk(second.turned(-1, 0, false), unevenness);
        NoFitPolygon convolution = new NoFitPolygon();
        for (double[] ring : shrunk(first, unevenness)) {
            double[] headings = headings(ring);
            for (double[] other : secondRings) {
                double[] otherHeadings = headings(other);
                convolution.addEdgesAtCorners(ring, headings, other, otherHeadings);
                convolution.addEdgesAtCorners(other, otherHeadings, ring, headings);
            }
        }
        return convolution.exposedPieces();
    }

    private static List<double[]> shrunk(Outline outline, SplittableRandom unevenness) {
        double depth = SHRINK * outline.bounds().diagonal();
        List<double[]> rings = new ArrayList<>();
        for (double[] ring : outline.rings()) {
            double[] moved = new double[ring.length];
            for (int at = 0; at < ring.length; at += 2) {
                int before = (at + ring.length - 2) % ring.length;
                int after = (at + 2) % ring.length;
                double inX = ring[at] - ring[before];
                double inY = ring[at + 1] - ring[before + 1];
                double outX = ring[after] - ring[at];
                double outY = ring[after + 1] - ring[at + 1];
                double in = Math.sqrt(inX * inX + inY * inY) + Double.MIN_NORMAL;
                double out = Math.sqrt(outX * outX + outY * outY) + Double.MIN_NORMAL;
                double mitre = 1 / Math.max(0.5, 1 + inX / in * (outX / out) + inY / in * (outY / out));
                moved[at] = ring[at] + depth * (unevenness.nextDouble(-0.2, 0.2) - mitre * (inY / in + outY / out));
                moved[at + 1] =
                        ring[at + 1] + depth * (unevenness.nextDouble(-0.2, 0.2) + mitre * (inX / in + outX / out));
            }
            rings.add(moved);
        }
        return rings;
    }

    /** Each edge's direction as a number from 0 to 4 that grows with the angle; opposite directions differ by 2. */
    private static double[] headings(double[] ring) {
        double[] headings = new double[ring.length / 2];
        for (int edge = 0; edge < headings.length; edge++) {
            int to = (2 * edge + 2) % ring.length;
            double alongX = ring[to] - ring[2 * edge];
            double alongY = ring[to + 1] - ring[2 * edge + 1];
            double slope = alongX / (Math.abs(alongX) + Math.abs(alongY));
            headings[edge] = alongY >= 0 ? 1 - slope : 3 + slope;
        }
        return headings;
    }

    /** Adds each edge of {@code ring}, moved to each corner of {@code corners} that turns through its direction. */
    private void addEdgesAtCorners(double[] ring, double[] headings, double[] corners, double[] cornerHeadings) {
        for (int corner = 0; corner < cornerHeadings.length; corner++) {
            double in = cornerHeadings[(corner + cornerHeadings.length - 1) % cornerHeadings.length];
            double out = cornerHeadings[corner];
            boolean wraps = Math.abs(out - in) > 2;
            boolean turnsLeft = (out > in) != wraps;
            for (int edge = 0; edge < headings.length; edge++) {
                if (((headings[edge] > in) != (headings[edge] > out)) != wraps) {
                    int next = (2 * edge + 2) % ring.length;
                    int from = turnsLeft ? 2 * edge : next;
                    int to = turnsLeft ? next : 2 * edge;
                    makeRoom();
                    startX[count] = ring[from] + corners[2 * corner];
                    startY[count] = ring[from + 1] + corners[2 * corner + 1];
                    endX[count] = ring[to] + corners[2 * corner];
                    endY[count] = ring[to + 1] + corners[2 * corner + 1];
                    convex[count++] = turnsLeft;
                }
            }
        }
    }

    private void makeRoom() {
        if (count == convex.length) {
            startX = Arrays.copyOf(startX, 2 * count);
            startY = Arrays.copyOf(startY, 2 * count);
            endX = Arrays.copyOf(endX, 2 * count);
            endY = Arrays.copyOf(endY, 2 * count);
            convex = Arrays.copyOf(convex, 2 * count);
        }
    }

    /** The stretches of the edges that have a winding number of zero on their right. */
    private double[] exposedPieces() {
        straddle = new double[count];
        crossingAt = new double[count + 1];
        crossingStep = new int[count + 1];
        for (int edge = 0; edge < count; edge++) {
            if (convex[edge]) {
                walk(edge);
            }
        }
        return Arrays.copyOf(pieces, filled);
    }

    /**
     * Walks along the edge's line from infinity. Its steps are small methods, which the compiler optimises at once: as
     * one they ran many times slower for the first seconds, which is when tables are built.
     */
    private void walk(int edge) {
        double x = startX[edge];
        double y = startY[edge];
        double alongX = endX[edge] - x;
        double alongY = endY[edge] - y;
        multiplySides(x, y, alongX, alongY, straddle);
        winding = 0;
        crossings = 0;
        for (int other = nextStraddling(0); other < count; other = nextStraddling(other + 1)) {
            cross(other, x, y, alongX, alongY);
        }
        crossingAt[crossings] = 1;
        double from = 0;
        for (int crossing = 0; crossing <= crossings; crossing++) {
            double to = crossingAt[crossing];
            if (winding == 0 && to - from > 1e-12) {
                pieces = filled == pieces.length ? Arrays.copyOf(pieces, 2 * filled) : pieces;
                pieces[filled++] = x + from * alongX;
                pieces[filled++] = y + from * alongY;
                pieces[filled++] = x + to * alongX;
                pieces[filled++] = y + to * alongY;
            }
            winding += crossingStep[crossing];
            from = to;
        }
    }

    private int nextStraddling(int from) {
        int other = from;
        while (other < straddle.length && straddle[other] > 0) {
            other++;
        }
        return other;
    }

    /** Books another edge's crossing of the line: in the winding number if before the start, else in its place. */
    private void cross(int other, double x, double y, double alongX, double alongY) {
        double startSide = alongX * (startY[other] - y) - alongY * (startX[other] - x);
        double endSide = alongX * (endY[other] - y) - alongY * (endX[other] - x);
        if ((startSide < 0) == (endSide < 0)) {
            return;
        }
        double startAlong = alongX * (startX[other] - x) + alongY * (startY[other] - y);
        double endAlong = alongX * (endX[other] - x) + alongY * (endY[other] - y);
        double at = (startAlong + (endAlong - startAlong) * (startSide / (startSide - endSide)))
                / (alongX * alongX + alongY * alongY);
        int step = endSide < 0 ? 1 : -1;
        if (at <= 0) {
            winding += step;
        } else if (at < 1) {
            int slot = crossings++;
            for (; slot > 0 && crossingAt[slot - 1] > at; slot--) {
                crossingAt[slot] = crossingAt[slot - 1];
                crossingStep[slot] = crossingStep[slot - 1];
            }
            crossingAt[slot] = at;
            crossingStep[slot] = step;
        }
    }

    /** Positive for the edges that stay on one side of the line. A loop of its own, so that the compiler vectorises it. */
    private void multiplySides(double x, double y, double alongX, double alongY, double[] products) {
        for (int other = 0; other < products.length; other++) {
            products[other] = (alongX * (startY[other] - y) - alongY * (startX[other] - x))
                    * (alongX * (endY[other] - y) - alongY * (endX[other] - x));
        }
    }
}
