package io.nestline.engine.rectangle;

import io.nestline.engine.plan.RandomSource;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arrangement that cuts from edge to edge take apart, within the saw's stages. A block may go beside any slice, or
 * across from the narrowest slices of any row, and the cuts move to make room (after Fleszar, 2013).
 */
final class SlicingTree extends Arrangement {
    /** Of a long row, only so many of its last slices are tried as groups, which keeps the openings few. */
    private static final int MOST_GROUPED = 12;

    private final Slice root;

    private SlicingTree(Bin bin, Slice root, Block[] blocks) {
        super(bin, blocks);
        this.root = root;
    }

    private static SlicingTree of(Bin bin, Slice root) {
        Slice top = root;
        if (saw(bin).stages() == Saw.UNLIMITED
                && saw(bin).firstCut() == Saw.FirstCut.ANY
                && root.slices.length == 1
                && root.slices[0].block == null) {
            top = root.slices[0];
        }
        Block[] blocks = new Block[top.blocks];
        top.list(blocks, 0);
        return new SlicingTree(bin, top, blocks);
    }

    /** Where the saw leaves the choice, a stretch of stock is first cut along y, which leaves the rest whole. */
    static SlicingTree empty(Bin bin, RandomSource random) {
        Saw.FirstCut first = saw(bin).firstCut();
        boolean alongX = first == Saw.FirstCut.ANY ? !bin.isWhole() || random.below(2) == 0 : first == Saw.FirstCut.Y;
        return of(bin, new Slice(alongX));
    }

    private static Saw saw(Bin bin) {
        Order order = bin.boxes().demand().catalogue().order();
        return order.guillotine() ? order.saw() : Saw.ANY;
    }

    /** Whether another first cut than this tree's is allowed, and needed to leave an offcut whole. */
    boolean ripsItsOffcut() {
        Saw saw = saw(bin);
        return !root.alongX
                && saw.firstCut() == Saw.FirstCut.ANY
                && root.stages >= saw.stages()
                && !bin.blank().stock().isRoll();
    }

    @Override
    long width() {
        return root.width;
    }

    @Override
    long height() {
        return root.height;
    }

    @Override
    Arrangement with(Block block, Opening opening) {
        int first = opening.rank() >> 16;
        return of(bin, root.with(new Slice(block), opening.place(), first, first + (opening.rank() & 0xFFFF)));
    }

    @Override
    Arrangement withSmaller(@Nullable Block[] smaller) {
        return of(bin, root.withSmaller(blocks, smaller, 0));
    }

    @Override
    Arrangement movedTo(Bin other) {
        return new SlicingTree(other, root, blocks);
    }

    @Override
    void corners(long[] xs, long[] ys) {
        root.corners(xs, ys, 0, 0, 0);
    }

    @Override
    Opening[] findOpenings() {
        List<Opening> found = new ArrayList<>();
        long length = root.alongX ? bin.width() : bin.height();
        long breadth = root.alongX ? bin.height() : bin.width();
        visit(root, 0, length, breadth, saw(bin).stages() - 1, found);
        return found.toArray(NO_OPENINGS);
    }

    /**
     * @param length the most that the row may grow to, and {@code breadth} likewise
     * @param spare the stages that are left after the cuts between the row's slices
     */
    private void visit(Slice row, int node, long length, long breadth, int spare, List<Opening> found) {
        boolean alongX = row.alongX;
        boolean trims = saw(bin).trim();
        long slack = length - row.length(alongX);
        Run own = alongX ? Run.ALONG_X : Run.ALONG_Y;
        Run across = alongX ? Run.ALONG_Y : Run.ALONG_X;
        // With few stages a new strip is one box broad, as little can be stacked in a broader one.
        Run run = spare == 0 ? own : node == 0 && spare <= 2 ? across : Run.ANY;
        long exact = spare > 0 || trims ? 0 : row.length(!alongX);
        add(alongX, slack, breadth, run, exact, spare <= 1 && node > 0 ? row : null, node, 0, 0, found);
        if (spare == 0) {
            return;
        }
        int next = node + row.nodes;
        long grouped = 0;
        int groupStages = 0;
        for (int at = row.slices.length - 1; at >= 0; at--) {
            Slice slice = row.slices[at];
            next -= slice.nodes;
            long size = slice.length(alongX);
            long beside = breadth - slice.length(!alongX);
            Block block = slice.block;
            if (block == null) {
                visit(slice, next, breadth, slack + size, spare - 1, found);
            } else if (spare > 1) {
                add(
                        alongX,
                        slack + size,
                        beside,
                        Run.ANY,
                        0,
                        spare <= 2 ? new Slice(!alongX, slice) : null,
                        node,
                        at,
                        1,
                        found);
            } else if ((alongX ? block.columns() : block.rows()) == 1
                    && block.box().run() != own) {
                // A stack that broadened a long strip would leave waste beside all the rest of it.
                long room = node > 0 && row.slices.length > 2 ? row.length(!alongX) - slice.length(!alongX) : beside;
                add(
                        alongX,
                        slack + size,
                        room,
                        across,
                        trims ? 0 : size,
                        new Slice(!alongX, slice),
                        node,
                        at,
                        1,
                        found);
            }
            grouped += size;
            groupStages = Math.max(groupStages, slice.stages);
            int count = row.slices.length - at;
            boolean widest = at == 0 || row.slices[at - 1].length(!alongX) > slice.length(!alongX);
            if (count > 1 && widest && (count <= MOST_GROUPED || at == 0) && groupStages + 2 <= spare) {
                add(alongX, slack + grouped, beside, Run.ANY, 0, null, node, at, count, found);
            }
        }
    }

    private void add(
            boolean alongX,
            long length,
            long breadth,
            Run run,
            long exact,
            @Nullable Slice strip,
            int node,
            int first,
            int count,
            List<Opening> found) {
        long width = alongX ? length : breadth;
        long height = alongX ? breadth : length;
        if (bin.boxes().mayHoldAny(width, height)
                && (exact == 0 || bin.boxes().hasBox(run, exact, run == Run.ALONG_X ? width : height))
                && first + count < 1 << 15) {
            found.add(new Opening(width, height, run, exact, strip, node, first << 16 | count));
        }
    }

    @Override
    int evaluationsToChange() {
        return 2 + blocks.length / 2;
    }
}
