package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Counts;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Blocks in a bin, known by which lies beside which. Immutable, so a search takes a step back by keeping the old one. */
abstract class Arrangement implements Pattern {
    static final Opening[] NO_OPENINGS = {};

    /** A sequence pair takes time by the square of its blocks, and with more than this a tree's speed wins. */
    static final int MOST_PAIRED = 60;

    /** The share of the ruins that take blocks which follow each other, and so mostly lie together. */
    private static final double NEIGHBOURLY_SHARE = 0.6;

    final Bin bin;

    /** Must not be changed. */
    final Block[] blocks;

    /** Of the blocks. */
    final double area;

    private volatile Opening @Nullable [] openings;
    private @Nullable Counts counts;
    private @Nullable Fill fill;

    Arrangement(Bin bin, Block[] blocks) {
        this.bin = bin;
        this.blocks = blocks;
        double sum = 0;
        for (Block block : blocks) {
            sum += block.area();
        }
        area = sum;
    }

    /** @param sliced whether to keep to layouts that a saw could cut, also where the order does not ask for it */
    static Arrangement empty(Bin bin, boolean sliced, RandomSource random) {
        return sliced || bin.boxes().demand().catalogue().order().guillotine()
                ? SlicingTree.empty(bin, random)
                : SequencePair.empty(bin);
    }

    /** Along x, as far as the blocks reach. */
    abstract long width();

    abstract long height();

    /** With a block that one of this arrangement's own openings takes. */
    abstract Arrangement with(Block block, Opening opening);

    /** With each block replaced by the one at its index, which is no larger, or null to leave it out. */
    abstract Arrangement withSmaller(@Nullable Block[] smaller);

    /** The same blocks in another bin, which they may not fit. */
    abstract Arrangement movedTo(Bin other);

    /** Gives each block's lower left corner, with all pushed left and down. */
    abstract void corners(long[] xs, long[] ys);

    abstract Opening[] findOpenings();

    /** A change and the new openings, in evaluations of the overlap search that take about as long. */
    abstract int evaluationsToChange();

    /** Those that might take some box. */
    final Opening[] openings() {
        Opening[] found = openings;
        if (found == null) {
            found = findOpenings();
            openings = found;
        }
        return found;
    }

    final double freeArea() {
        return bin.area() - area;
    }

    final Arrangement onWholeSheet() {
        return bin.isWhole() ? this : movedTo(bin.withWidth(bin.boxes().room(blank().length())));
    }

    final boolean fits(Bin other) {
        return width() <= other.width() && height() <= other.height();
    }

    /** In another bin, less the blocks, columns and rows that stick out of it. */
    final Arrangement fittedTo(Bin other) {
        if (fits(other)) {
            return movedTo(other);
        }
        long[] xs = new long[blocks.length];
        long[] ys = new long[blocks.length];
        corners(xs, ys);
        @Nullable Block[] kept = new Block[blocks.length];
        for (int at = 0; at < blocks.length; at++) {
            Box box = blocks[at].box();
            long columns = Math.min(blocks[at].columns(), (other.width() - xs[at]) / box.width());
            long rows = Math.min(blocks[at].rows(), (other.height() - ys[at]) / box.height());
            kept[at] = columns > 0 && rows > 0 ? new Block(box, (int) columns, (int) rows) : null;
        }
        return withSmaller(kept).movedTo(other);
    }

    /** Less about so many blocks, or a side of some: neighbours in the arrangement's own order, or any. */
    final Arrangement ruined(int count, RandomSource random, Consumer<Block> removed) {
        @Nullable Block[] kept = blocks.clone();
        int most = Math.min(count, blocks.length);
        int first = random.below(blocks.length - most + 1);
        boolean neighbours = most == blocks.length || random.share() < NEIGHBOURLY_SHARE;
        for (int step = 0; step < most; step++) {
            int at = neighbours ? first + step : random.below(blocks.length);
            Block block = kept[at];
            if (block != null) {
                kept[at] = null;
                int form = block.columns() * block.rows() == 1 ? 0 : random.below(3);
                if (form == 1 && block.columns() > 1) {
                    int columns = fewer(block.columns(), random);
                    kept[at] = new Block(block.box(), block.columns() - columns, block.rows());
                    block = new Block(block.box(), columns, block.rows());
                } else if (form == 2 && block.rows() > 1) {
                    int rows = fewer(block.rows(), random);
                    kept[at] = new Block(block.box(), block.columns(), block.rows() - rows);
                    block = new Block(block.box(), block.columns(), rows);
                }
                removed.accept(block);
            }
        }
        return withSmaller(kept);
    }

    /** From 1 up to, but not including, the count, and small numbers more often. */
    private static int fewer(int count, RandomSource random) {
        return 1 + random.below(1 + random.below(count - 1));
    }

    @Override
    public final Blank blank() {
        return bin.blank();
    }

    @Override
    public final Counts counts() {
        Counts made = counts;
        if (made == null) {
            int[] items = new int[blocks.length];
            int[] copies = new int[blocks.length];
            Arrays.setAll(items, at -> blocks[at].item());
            Arrays.setAll(copies, at -> blocks[at].copies());
            made = Counts.of(items, copies);
            counts = made;
        }
        return made;
    }

    /** Always the same object, as a plan tells its layouts apart by that. */
    @Override
    public final synchronized Fill fill() {
        Fill made = fill;
        if (made == null) {
            long[] xs = new long[blocks.length];
            long[] ys = new long[blocks.length];
            corners(xs, ys);
            List<Piece> pieces = new ArrayList<>();
            for (int at = 0; at < blocks.length; at++) {
                bin.boxes().lay(blocks[at], xs[at], ys[at], pieces);
            }
            made = Fill.tight(bin.blank(), pieces);
            fill = made;
        }
        return made;
    }

    /** A block that must shrink stays a full grid, so this may hold fewer than are wanted. */
    @Override
    public final Arrangement within(int[] wanted) {
        if (counts().timesWithin(wanted) > 0) {
            return this;
        }
        int[] left = wanted.clone();
        @Nullable Block[] kept = new Block[blocks.length];
        for (int at = 0; at < blocks.length; at++) {
            Block block = blocks[at].within(left[blocks[at].item()]);
            kept[at] = block;
            left[blocks[at].item()] -= block == null ? 0 : block.copies();
        }
        return withSmaller(kept);
    }
}
