package io.nestline.engine.overlap;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The pairs that overlap, or lately did, with their losses and weights. All other pairs have weight 1 and are not
 * stored, so the work grows with the conflicts and not with the square of the pieces.
 */
final class Conflicts {

    /** Each round, a clear pair's weight falls by this share. Faster forgets the hard pairs, and slower never forgives. */
    private static final double DECAY = 0.033;

    /** That of an overlapping pair grows by this, and by the extra if it is the worst. Faster breaks jams, and good contacts too. */
    private static final double LEAST_GROWTH = 0.15;

    private static final double EXTRA_GROWTH = 0.3;

    /** Only so that a pair that never separates cannot overflow. */
    private static final double MOST_WEIGHT = 1e15;

    private static final int NONE = -1;

    /** A pair is known by its two pieces added up: given one, that tells the other. */
    private int[] firsts = new int[64];

    private int[] sums = new int[64];
    private double[] losses = new double[64];
    private double[] weights = new double[64];
    private int pairs;
    private final int[][] pairsOf;
    private final int[] pairCounts;
    private final int[] overlapCounts;

    /** For the piece in focus, by the other piece. */
    private final int[] pairWith;

    private final double[] weightWith;
    private int focus = NONE;

    Conflicts(int pieces) {
        pairsOf = new int[pieces][8];
        pairCounts = new int[pieces];
        overlapCounts = new int[pieces];
        pairWith = new int[pieces];
        weightWith = new double[pieces];
        Arrays.fill(pairWith, NONE);
        Arrays.fill(weightWith, 1);
    }

    boolean overlaps(int piece) {
        return overlapCounts[piece] > 0;
    }

    /** Forgets the piece's overlaps and lays out its weights. Record the new overlaps, then {@link #release}. */
    void lift(int piece) {
        focus = piece;
        for (int at = 0; at < pairCounts[piece]; at++) {
            int pair = pairsOf[piece][at];
            int other = sums[pair] - piece;
            pairWith[other] = pair;
            weightWith[other] = weights[pair];
            if (losses[pair] > 0) {
                losses[pair] = 0;
                overlapCounts[other]--;
            }
        }
        overlapCounts[piece] = 0;
    }

    /** As {@link #lift}, but its overlaps stand. Returns their weighted loss. */
    double view(int piece) {
        focus = piece;
        double total = 0;
        for (int at = 0; at < pairCounts[piece]; at++) {
            int pair = pairsOf[piece][at];
            weightWith[sums[pair] - piece] = weights[pair];
            total += weights[pair] * losses[pair];
        }
        return total;
    }

    /** Of the lifted piece against another. */
    double weight(int other) {
        return weightWith[other];
    }

    void record(int other, double loss) {
        int pair = pairWith[other] == NONE ? addPair(other) : pairWith[other];
        losses[pair] = loss;
        overlapCounts[focus]++;
        overlapCounts[other]++;
    }

    void release() {
        for (int at = 0; at < pairCounts[focus]; at++) {
            int other = sums[pairsOf[focus][at]] - focus;
            pairWith[other] = NONE;
            weightWith[other] = 1;
        }
    }

    /** Of one piece against all others, unweighted. */
    double loss(int piece) {
        double total = 0;
        for (int at = 0; at < pairCounts[piece]; at++) {
            total += losses[pairsOf[piece][at]];
        }
        return total;
    }

    /** Unweighted. */
    double totalLoss() {
        double total = 0;
        for (int pair = 0; pair < pairs; pair++) {
            total += losses[pair];
        }
        return total;
    }

    /** The sum of the overlaps' squares, each without the size factors of its two parties. */
    double squaredDepths(IntToDoubleFunction sizeFactor) {
        double total = 0;
        for (int pair = 0; pair < pairs; pair++) {
            double depth = losses[pair]
                    / (sizeFactor.applyAsDouble(firsts[pair]) * sizeFactor.applyAsDouble(sums[pair] - firsts[pair]));
            total += depth * depth;
        }
        return total;
    }

    /** Overlapping pairs grow dearer, the worst most; the others fade back to 1 and are dropped. */
    void reweigh(double pace) {
        double worst = Double.MIN_NORMAL;
        for (int pair = 0; pair < pairs; pair++) {
            worst = losses[pair] > worst ? losses[pair] : worst;
        }
        double slope = EXTRA_GROWTH / worst;
        for (int pair = pairs - 1; pair >= 0; pair--) {
            double weight = weights[pair]
                    * (losses[pair] > 0 ? 1 + pace * (LEAST_GROWTH + slope * losses[pair]) : 1 - pace * DECAY);
            weights[pair] = weight < MOST_WEIGHT ? weight : MOST_WEIGHT;
            if (weight <= 1) {
                removePair(pair);
            }
        }
    }

    private int addPair(int other) {
        if (pairs == sums.length) {
            firsts = Arrays.copyOf(firsts, 2 * pairs);
            sums = Arrays.copyOf(sums, 2 * pairs);
            losses = Arrays.copyOf(losses, 2 * pairs);
            weights = Arrays.copyOf(weights, 2 * pairs);
        }
        firsts[pairs] = focus;
        sums[pairs] = focus + other;
        weights[pairs] = 1;
        link(focus);
        link(other);
        return pairs++;
    }

    private void link(int piece) {
        if (pairCounts[piece] == pairsOf[piece].length) {
            pairsOf[piece] = Arrays.copyOf(pairsOf[piece], 2 * pairCounts[piece]);
        }
        pairsOf[piece][pairCounts[piece]++] = pairs;
    }

    private void removePair(int pair) {
        unlink(firsts[pair], pair);
        unlink(sums[pair] - firsts[pair], pair);
        int last = --pairs;
        if (last != pair) {
            firsts[pair] = firsts[last];
            sums[pair] = sums[last];
            losses[pair] = losses[last];
            weights[pair] = weights[last];
            rename(firsts[pair], last, pair);
            rename(sums[pair] - firsts[pair], last, pair);
        }
    }

    private void unlink(int piece, int pair) {
        rename(piece, pair, pairsOf[piece][pairCounts[piece] - 1]);
        pairCounts[piece]--;
    }

    private void rename(int piece, int from, int to) {
        int at = 0;
        while (pairsOf[piece][at] != from) {
            at++;
        }
        pairsOf[piece][at] = to;
    }
}
