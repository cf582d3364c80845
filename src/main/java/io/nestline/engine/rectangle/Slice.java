package io.nestline.engine.rectangle;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node of a slicing tree: one block, or slices in a row that parallel cuts part. Immutable. */
final class Slice {
    private static final Slice[] NONE = {};

    final @Nullable Block block;

    /** Whether the slices follow each other along x, so that the cuts between them run along y. */
    final boolean alongX;

    /** The broadest first, so that the waste beside them is one staircase. */
    final Slice[] slices;

    final long width;
    final long height;

    /** The stages of cuts that it needs, a trim for each block included. */
    final int stages;

    /** This slice and all within it. */
    final int nodes;

    final int blocks;

    Slice(Block block) {
        this.block = block;
        alongX = false;
        slices = NONE;
        width = block.width();
        height = block.height();
        stages = 1;
        nodes = 1;
        blocks = 1;
    }

    /** Takes the array over. */
    Slice(boolean alongX, Slice... slices) {
        block = null;
        this.alongX = alongX;
        this.slices = slices;
        long length = 0;
        int deepest = 0;
        int nodeCount = 1;
        int blockCount = 0;
        for (int at = 0; at < slices.length; at++) {
            Slice slice = slices[at];
            length += slice.length(alongX);
            deepest = Math.max(deepest, slice.stages);
            nodeCount += slice.nodes;
            blockCount += slice.blocks;
            int place = at;
            for (; place > 0 && slices[place - 1].length(!alongX) < slice.length(!alongX); place--) {
                slices[place] = slices[place - 1];
            }
            slices[place] = slice;
        }
        long breadth = slices.length == 0 ? 0 : slices[0].length(!alongX);
        width = alongX ? length : breadth;
        height = alongX ? breadth : length;
        stages = deepest + 1;
        nodes = nodeCount;
        blocks = blockCount;
    }

    long length(boolean inX) {
        return inX ? width : height;
    }

    /** Lists the blocks from an index on, and returns the next. */
    int list(Block[] all, int from) {
        if (block != null) {
            all[from] = block;
            return from + 1;
        }
        int next = from;
        for (Slice slice : slices) {
            next = slice.list(all, next);
        }
        return next;
    }

    /** Gives the corners of the blocks as {@link #list} numbers them, with this slice's own at (x, y). */
    void corners(long[] xs, long[] ys, int from, long x, long y) {
        if (block != null) {
            xs[from] = x;
            ys[from] = y;
        }
        long along = 0;
        int next = from;
        for (Slice slice : slices) {
            slice.corners(xs, ys, next, alongX ? x + along : x, alongX ? y : y + along);
            along += slice.length(alongX);
            next += slice.blocks;
        }
    }

    /**
     * With a new block in the row that is so many nodes on, in pre-order. It lies across from the row's slices from
     * {@code first} up to, but not including, {@code end}; if there are none, it joins the row.
     */
    Slice with(Slice added, int node, int first, int end) {
        if (node > 0) {
            Slice[] changed = slices.clone();
            int at = 0;
            int within = node - 1;
            while (within >= slices[at].nodes) {
                within -= slices[at++].nodes;
            }
            changed[at] = slices[at].with(added, within, first, end);
            return new Slice(alongX, changed);
        }
        Slice[] row = new Slice[slices.length - (end - first) + 1];
        System.arraycopy(slices, 0, row, 0, first);
        System.arraycopy(slices, end, row, first, slices.length - end);
        row[row.length - 1] = end == first
                ? added
                : new Slice(
                        !alongX,
                        end - first == 1 ? slices[first] : new Slice(alongX, Arrays.copyOfRange(slices, first, end)),
                        added);
        return new Slice(alongX, row);
    }

    /** This row with its blocks replaced, which start at an index. Rows within it that hold one slice are dissolved. */
    @SuppressWarnings("ReferenceEquality")
    Slice withSmaller(Block[] old, @Nullable Block[] smaller, int from) {
        int same = 0;
        while (same < blocks && old[from + same] == smaller[from + same]) {
            same++;
        }
        if (same == blocks) {
            return this;
        }
        Slice[] kept = new Slice[blocks];
        int count = 0;
        int next = from;
        for (Slice slice : slices) {
            if (slice.block != null) {
                Block replacement = smaller[next];
                if (replacement != null) {
                    kept[count++] = replacement == slice.block ? slice : new Slice(replacement);
                }
            } else {
                Slice row = slice.withSmaller(old, smaller, next);
                Slice[] rest = row.slices.length != 1
                        ? row.slices.length == 0 ? NONE : new Slice[] {row}
                        : row.slices[0].block != null ? row.slices : row.slices[0].slices;
                System.arraycopy(rest, 0, kept, count, rest.length);
                count += rest.length;
            }
            next += slice.blocks;
        }
        return new Slice(alongX, Arrays.copyOf(kept, count));
    }
}
