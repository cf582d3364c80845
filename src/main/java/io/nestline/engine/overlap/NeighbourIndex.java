package io.nestline.engine.overlap;

/**
 * Finds the pieces whose boxes may meet a box. Each axis is cut into lanes, and each lane has two bit sets: the pieces
 * that start in it or before, and those that end in it or after. A query is the intersection of four of them.
 */
final class NeighbourIndex {

    /** One for each bit of a long. */
    private static final int ROWS = 64;

    private final int words;
    private final int columns;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final long[] leftOf;
    private final long[] rightOf;
    private final long[] below;
    private final long[] above;

    /** Each piece's first column, last column, first row and last row. */
    private final int[] lanes;

    private int first;
    private int last;
    private int lowest;
    private int highest;

    NeighbourIndex(int pieces, double length, double height) {
        words = (pieces + Long.SIZE - 1) / Long.SIZE;
        columns = (int) Math.max(ROWS, Math.min(1024, ROWS * length / height));
        columnsPerUnit = columns / length;
        rowsPerUnit = ROWS / height;
        leftOf = new long[columns * words];
        rightOf = new long[columns * words];
        below = new long[ROWS * words];
        above = new long[ROWS * words];
        lanes = new int[4 * pieces];
        for (int piece = 0; piece < pieces; piece++) {
            lanes[4 * piece] = columns;
            lanes[4 * piece + 1] = -1;
            lanes[4 * piece + 2] = ROWS;
            lanes[4 * piece + 3] = -1;
        }
    }

    /** Only the lanes between the old box and the new one change, so a short move costs next to nothing. */
    void put(int piece, double left, double bottom, double right, double top) {
        shift(leftOf, piece, 0, column(left), 0);
        shift(rightOf, piece, 1, column(right), 1);
        shift(below, piece, 2, row(bottom), 0);
        shift(above, piece, 3, row(top), 1);
    }

    private void shift(long[] sets, int piece, int side, int lane, int offset) {
        int old = lanes[4 * piece + side];
        lanes[4 * piece + side] = lane;
        for (int between = Math.min(old, lane); between < Math.max(old, lane); between++) {
            sets[(between + offset) * words + piece / Long.SIZE] ^= 1L << piece;
        }
    }

    /** Sets the box that {@link #hits} answers for. */
    void aim(double left, double bottom, double right, double top) {
        first = column(left) * words;
        last = column(right) * words;
        lowest = row(bottom) * words;
        highest = row(top) * words;
    }

    int words() {
        return words;
    }

    /** A bit for each of 64 pieces that may meet the box, other than {@code self}. */
    long hits(int word, int self) {
        long bits = leftOf[last + word] & rightOf[first + word] & below[highest + word] & above[lowest + word];
        return word == self >> 6 ? bits & ~(1L << self) : bits;
    }

    /** Writes the pieces that may meet the box, other than {@code self}, into {@code found}, and returns how many. */
    int find(int self, double left, double bottom, double right, double top, int[] found) {
        aim(left, bottom, right, top);
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = hits(word, self); bits != 0; bits &= bits - 1) {
                found[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) (x * columnsPerUnit)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(ROWS - 1, (int) (y * rowsPerUnit)));
    }
}
