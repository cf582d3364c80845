package io.nestline.methods.decoder;

import io.nestline.engine.type.Orientation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A turned part's outer ring, and its most marked corners. A corner with its two edges is what Uday calls a feature. */
final class Features {
    /** Matching takes time by the corners of the part times those of the profile, and a curve has dozens. */
    private static final int MOST = 8;

    private final double[] ring;
    private final int[] convex;
    private final int[] all;

    Features(Orientation orientation) {
        ring = orientation.turnedSilhouette().outer();
        double[] turns = new double[count()];
        Arrays.setAll(turns, vertex -> Math.IEEEremainder(heading(vertex) - heading(vertex + count() - 1), 360));
        convex = marked(turns);
        all = marked(Arrays.stream(turns).map(Math::abs).toArray());
    }

    /** Greedy by turn times distance to those already taken, which spreads them around a curve. */
    private int[] marked(double[] turns) {
        double[] distances = new double[count()];
        Arrays.fill(distances, Float.MAX_VALUE);
        IntStream.Builder taken = IntStream.builder();
        for (int round = 0; round < MOST; round++) {
            int best = 0;
            for (int vertex = 1; vertex < turns.length; vertex++) {
                best = turns[vertex] * distances[vertex] > turns[best] * distances[best] ? vertex : best;
            }
            if (turns[best] * distances[best] <= 0) {
                break;
            }
            taken.add(best);
            for (int vertex = 0; vertex < turns.length; vertex++) {
                distances[vertex] =
                        Math.min(distances[vertex], Math.abs(x(vertex) - x(best)) + Math.abs(y(vertex) - y(best)));
            }
        }
        return taken.build().toArray();
    }

    int count() {
        return ring.length / 2;
    }

    /** The vertices that can go into a corner of the profile. */
    int[] convex() {
        return convex;
    }

    /** The vertices that become corners of the profile. */
    int[] all() {
        return all;
    }

    /** Vertex numbers run counter-clockwise, and wrap round once. */
    double x(int vertex) {
        return ring[2 * vertex < ring.length ? 2 * vertex : 2 * vertex - ring.length];
    }

    double y(int vertex) {
        return ring[1 + (2 * vertex < ring.length ? 2 * vertex : 2 * vertex - ring.length)];
    }

    /** In degrees, of the edge that leaves the vertex. */
    double heading(int vertex) {
        int from = vertex % count();
        return Math.toDegrees(Math.atan2(y(from + 1) - y(from), x(from + 1) - x(from)));
    }

    /**
     * The farthest that the ring reaches along a line parallel to an axis, or NaN if the line misses it.
     *
     * @param axis 0 for a line along x, at the height {@code across}, and 1 for one along y
     * @param sense 1 for the greatest coordinate, and -1 for the least
     */
    double reach(int axis, double across, int sense) {
        double farthest = Double.NaN;
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            double start = ring[from + 1 - axis] - across;
            double end = ring[to + 1 - axis] - across;
            if ((start <= 0) != (end <= 0)) {
                double along = ring[from + axis] + (ring[to + axis] - ring[from + axis]) * start / (start - end);
                farthest = sense * along <= sense * farthest ? farthest : along;
            }
        }
        return farthest;
    }
}
