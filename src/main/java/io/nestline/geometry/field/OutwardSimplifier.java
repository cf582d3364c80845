package io.nestline.geometry.field;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Drops vertices by adding the smallest triangle each time: one that fills a concave corner, or one that extends an
 * edge past a convex corner. JTS's hull simplifier has only the first, so it cannot thin out a convex curve.
 */
public final class OutwardSimplifier {
    /** Removes {@code vertex}; where {@code moved} is a vertex, that one goes to (x, y). */
    private record Step(double area, int vertex, int version, int moved, double x, double y)
            implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return Double.compare(area, other.area);
        }
    }

    private static final int NONE = -1;

    private final double[] x;
    private final double[] y;
    private final int[] before;
    private final int[] after;
    private final int[] ringOf;
    private final int[] ringSize;
    private final int[] version;
    private final PriorityQueue<Step> steps = new PriorityQueue<>();

    private OutwardSimplifier(Outline outline) {
        int count = outline.vertexCount();
        x = new double[count];
        y = new double[count];
        before = new int[count];
        after = new int[count];
        ringOf = new int[count];
        version = new int[count];
        ringSize = new int[outline.rings().size()];
        int first = 0;
        for (int ring = 0; ring < ringSize.length; ring++) {
            double[] points = outline.rings().get(ring);
            int size = points.length / 2;
            for (int index = 0; index < size; index++) {
                x[first + index] = points[2 * index];
                y[first + index] = points[2 * index + 1];
                before[first + index] = first + (index + size - 1) % size;
                after[first + index] = first + (index + 1) % size;
                ringOf[first + index] = ring;
            }
            ringSize[ring] = size;
            first += size;
        }
    }

    /** Simplifies to {@code mostVertices} whatever it costs, and further while a vertex costs under {@code cheapArea}. */
    public static Outline simplify(Outline outline, int mostVertices, double cheapArea) {
        OutwardSimplifier simplifier = new OutwardSimplifier(outline);
        return simplifier.run(mostVertices, cheapArea) ? simplifier.outline() : outline;
    }

    private boolean run(int mostVertices, double cheapArea) {
        for (int vertex = 0; vertex < x.length; vertex++) {
            propose(vertex);
        }
        int left = x.length;
        while (!steps.isEmpty()) {
            Step step = steps.remove();
            if (left <= mostVertices && step.area > cheapArea) {
                break;
            }
            if (step.version == version[step.vertex] && ringSize[ringOf[step.vertex]] > 4 && isClear(step)) {
                take(step);
                left--;
            }
        }
        return left < x.length;
    }

    private void propose(int vertex) {
        version[vertex]++;
        double turn = cross(before[vertex], vertex, x[after[vertex]], y[after[vertex]]);
        if (turn <= 0) {
            steps.add(new Step(-turn / 2, vertex, version[vertex], NONE, 0, 0));
        } else {
            proposeExtension(before[vertex], vertex, after[vertex], after[after[vertex]]);
            proposeExtension(after[vertex], vertex, before[vertex], before[before[vertex]]);
        }
    }

    /** Extends the edge from {@code tail} through {@code vertex} until it meets the line of {@code near} and {@code far}. */
    private void proposeExtension(int tail, int vertex, int near, int far) {
        double tailSide = cross(near, far, x[tail], y[tail]);
        double vertexSide = cross(near, far, x[vertex], y[vertex]);
        double share = vertexSide / (tailSide - vertexSide);
        if (!(share > 0) || Double.isInfinite(share)) {
            return;
        }
        double meetX = x[vertex] + share * (x[vertex] - x[tail]);
        double meetY = y[vertex] + share * (y[vertex] - y[tail]);
        boolean shortOfFar = (x[far] - meetX) * (x[far] - x[near]) + (y[far] - meetY) * (y[far] - y[near]) > 0;
        if (shortOfFar) {
            double area = Math.abs(cross(vertex, near, meetX, meetY)) / 2;
            // A long spike has little area but gets in the way of everything, so its height counts too.
            double height = 2 * area / Math.hypot(x[near] - x[vertex], y[near] - y[vertex]);
            steps.add(new Step(area + height * height, vertex, version[vertex], near, meetX, meetY));
        }
    }

    /** An edge can only enter the added triangle together with a vertex, or by crossing both of its new sides. */
    private boolean isClear(Step step) {
        int first = step.vertex;
        int second = step.moved == NONE ? before[first] : step.moved;
        int third = step.moved == NONE ? after[first] : NONE;
        double thirdX = third == NONE ? step.x : x[third];
        double thirdY = third == NONE ? step.y : y[third];
        double left = Math.min(thirdX, Math.min(x[first], x[second]));
        double right = Math.max(thirdX, Math.max(x[first], x[second]));
        for (int other = 0; other < x.length; other++) {
            boolean beside =
                    (x[other] < left && x[after[other]] < left) || (x[other] > right && x[after[other]] > right);
            if (beside || version[other] == NONE || other == first || other == second || other == third) {
                continue;
            }
            double a = cross(first, second, x[other], y[other]);
            double b = -cross(second, other, thirdX, thirdY);
            double c = cross(first, other, thirdX, thirdY);
            if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) {
                if (x[other] >= left && x[other] <= right) {
                    return false;
                }
            }
            int next = after[other];
            if (third == NONE && next != first && next != second) {
                boolean straddles = c * cross(first, next, thirdX, thirdY) < 0;
                if (straddles && cross(other, next, x[first], y[first]) * cross(other, next, thirdX, thirdY) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private void take(Step step) {
        int vertex = step.vertex;
        if (step.moved != NONE) {
            x[step.moved] = step.x;
            y[step.moved] = step.y;
        }
        after[before[vertex]] = after[vertex];
        before[after[vertex]] = before[vertex];
        version[vertex] = NONE;
        ringSize[ringOf[vertex]]--;
        int neighbour = before[before[before[vertex]]];
        for (int count = 0; count < 6; count++) {
            propose(neighbour);
            neighbour = after[neighbour];
        }
    }

    private double cross(int from, int to, double pointX, double pointY) {
        return (x[to] - x[from]) * (pointY - y[from]) - (y[to] - y[from]) * (pointX - x[from]);
    }

    private Outline outline() {
        List<double[]> rings = new ArrayList<>();
        int[] filled = new int[ringSize.length];
        for (int size : ringSize) {
            rings.add(new double[2 * size]);
        }
        for (int vertex = 0; vertex < x.length; vertex++) {
            if (version[vertex] != NONE) {
                double[] ring = rings.get(ringOf[vertex]);
                ring[filled[ringOf[vertex]]++] = x[vertex];
                ring[filled[ringOf[vertex]]++] = y[vertex];
            }
        }
        return new Outline(rings);
    }
}
