package io.nestline.engine.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any arrangement at all, as two orders of its blocks (Murata and others, 1996). A block that comes before another in
 * both lies left of it; one that comes before it in the second only lies below it. The blocks are kept in the first.
 */
final class SequencePair extends Arrangement {
    /** Each block's place in the second order. */
    private final int[] ranks;

    /** The longest chain of blocks left of each block, and then likewise below, right of and above it. */
    private final long[] chains;

    private final long width;
    private final long height;

    private SequencePair(Bin bin, Block[] blocks, int[] ranks) {
        super(bin, blocks);
        this.ranks = ranks;
        int count = blocks.length;
        chains = new long[4 * count];
        long widest = 0;
        long highest = 0;
        for (int at = 0, back = count - 1; at < count; at++, back--) {
            long right = chains[at] + blocks[at].width();
            long toTop = chains[3 * count + at] + blocks[at].height();
            for (int later = at + 1; later < count; later++) {
                if (ranks[later] > ranks[at]) {
                    chains[later] = Math.max(chains[later], right);
                } else {
                    chains[3 * count + later] = Math.max(chains[3 * count + later], toTop);
                }
            }
            long toRight = chains[2 * count + back] + blocks[back].width();
            long top = chains[count + back] + blocks[back].height();
            for (int earlier = 0; earlier < back; earlier++) {
                if (ranks[earlier] < ranks[back]) {
                    chains[2 * count + earlier] = Math.max(chains[2 * count + earlier], toRight);
                } else {
                    chains[count + earlier] = Math.max(chains[count + earlier], top);
                }
            }
            widest = Math.max(widest, right);
            highest = Math.max(highest, top);
        }
        width = widest;
        height = highest;
    }

    static SequencePair empty(Bin bin) {
        return new SequencePair(bin, new Block[0], new int[0]);
    }

    @Override
    long width() {
        return width;
    }

    @Override
    long height() {
        return height;
    }

    @Override
    Arrangement with(Block block, Opening opening) {
        Block[] more = new Block[blocks.length + 1];
        int[] moreRanks = new int[more.length];
        for (int at = 0; at < blocks.length; at++) {
            int place = at < opening.place() ? at : at + 1;
            more[place] = blocks[at];
            moreRanks[place] = ranks[at] < opening.rank() ? ranks[at] : ranks[at] + 1;
        }
        more[opening.place()] = block;
        moreRanks[opening.place()] = opening.rank();
        return new SequencePair(bin, more, moreRanks);
    }

    @Override
    Arrangement withSmaller(@Nullable Block[] smaller) {
        int[] keptBefore = new int[blocks.length + 1];
        for (int at = 0; at < blocks.length; at++) {
            keptBefore[ranks[at] + 1] = smaller[at] == null ? 0 : 1;
        }
        for (int rank = 0; rank < blocks.length; rank++) {
            keptBefore[rank + 1] += keptBefore[rank];
        }
        Block[] kept = new Block[keptBefore[blocks.length]];
        int[] keptRanks = new int[kept.length];
        for (int at = 0, next = 0; at < blocks.length; at++) {
            Block block = smaller[at];
            if (block != null) {
                kept[next] = block;
                keptRanks[next++] = keptBefore[ranks[at]];
            }
        }
        return new SequencePair(bin, kept, keptRanks);
    }

    @Override
    Arrangement movedTo(Bin other) {
        return new SequencePair(other, blocks, ranks);
    }

    @Override
    void corners(long[] xs, long[] ys) {
        System.arraycopy(chains, 0, xs, 0, blocks.length);
        System.arraycopy(chains, blocks.length, ys, 0, blocks.length);
    }

    /** Tries each pair of places in the two orders, and keeps those that no neighbouring pair betters. */
    @Override
    Opening[] findOpenings() {
        int count = blocks.length;
        int side = count + 1;
        long[] widths = new long[side * side];
        long[] heights = new long[side * side];
        long[] inX = new long[side];
        long[] inY = new long[side];
        for (int place = count - 1; place >= 0; place--) {
            raise(inX, 0, ranks[place] + 1, chains[2 * count + place] + blocks[place].width());
            raise(inY, ranks[place] + 1, side, chains[count + place] + blocks[place].height());
            System.arraycopy(inX, 0, widths, place * side, side);
            System.arraycopy(inY, 0, heights, place * side, side);
        }
        Arrays.fill(inX, 0);
        Arrays.fill(inY, 0);
        for (int place = 0; place < side; place++) {
            for (int rank = 0, cell = place * side; rank < side; rank++, cell++) {
                widths[cell] = bin.width() - widths[cell] - inX[rank];
                heights[cell] = bin.height() - heights[cell] - inY[rank];
            }
            if (place < count) {
                raise(inX, ranks[place] + 1, side, chains[place] + blocks[place].width());
                raise(inY, 0, ranks[place] + 1, chains[3 * count + place] + blocks[place].height());
            }
        }
        return largest(widths, heights, side);
    }

    private static void raise(long[] lengths, int from, int to, long least) {
        for (int at = from; at < to; at++) {
            lengths[at] = Math.max(lengths[at], least);
        }
    }

    private Opening[] largest(long[] widths, long[] heights, int side) {
        List<Opening> found = new ArrayList<>();
        for (int place = 0, cell = 0; place < side; place++) {
            for (int rank = 0; rank < side; rank++, cell++) {
                long wide = widths[cell];
                long high = heights[cell];
                // Of equal neighbours the last is kept.
                if (bin.boxes().mayHoldAny(wide, high)
                        && !(rank + 1 < side && widths[cell + 1] >= wide && heights[cell + 1] >= high)
                        && !(place + 1 < side && widths[cell + side] >= wide && heights[cell + side] >= high)
                        && !(rank > 0 && exceeds(widths[cell - 1] - wide, heights[cell - 1] - high))
                        && !(place > 0 && exceeds(widths[cell - side] - wide, heights[cell - side] - high))) {
                    found.add(new Opening(wide, high, Run.ANY, 0, null, place, rank));
                }
            }
        }
        return found.toArray(NO_OPENINGS);
    }

    private static boolean exceeds(long wider, long higher) {
        return wider >= 0 && higher >= 0 && wider + higher > 0;
    }

    @Override
    int evaluationsToChange() {
        return 2 + blocks.length / 2 + blocks.length * blocks.length / 12;
    }
}
