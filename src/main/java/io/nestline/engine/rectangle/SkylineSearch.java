package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Counts;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Packs many boxes into one bin. The lowest gap of the skyline takes the box that leaves the fewest steps in it, and of
 * equals the first in a sequence, which is searched by swaps (after Wei, Oon, Zhu and Lim, 2011). For one thread.
 */
final class SkylineSearch {
    /** Of a box that fills its gap and lies flush with the ledges on both sides. */
    private static final int BEST_FITNESS = 5;

    /** Sorted sequences that each call tries first. More give a better start, and leave less time for swaps. */
    private static final int FRESH_STARTS = 8;

    /** Of the calls, those that drop the last sequence. More escape dead ends, and lose what swaps have won. */
    private static final double RESTART_SHARE = 0.3;

    /** As a share of the area of a mean box. Hotter escapes more dead ends, and gives up more good sequences. */
    private static final double TEMPERATURE = 0.02;

    private final BoxSet boxes;
    private final Counts counts;
    private final RandomSource random;

    /** Each copy's boxes, by their number. Copy c has those from {@code firstBox[c]} up to the next copy's. */
    private final Box[] choices;

    private final int[] firstBox;
    private final long[] widths;
    private final long[] heights;
    private int[] sequence;
    private final int[] waiting;

    /** The skyline: from {@code bottoms[i]} up to the next, the bin is taken as far as {@code fronts[i]}. */
    private final long[] bottoms;

    private final long[] fronts;
    private int ledges;

    /** Where each copy went in the last packing; -1 for the box of one that did not. */
    private final int[] boxOf;

    private final long[] xs;
    private final long[] ys;
    private long evaluations;

    SkylineSearch(BoxSet boxes, Counts counts, RandomSource random) {
        this.boxes = boxes;
        this.counts = counts;
        this.random = random;
        List<Box> all = new ArrayList<>();
        List<Integer> firsts = new ArrayList<>();
        for (int at = 0; at < counts.size(); at++) {
            for (int copy = 0; copy < counts.copies(at); copy++) {
                firsts.add(all.size());
                Arrays.stream(boxes.of(counts.item(at)))
                        .filter(box -> box.copies() == 1)
                        .forEach(all::add);
            }
        }
        int copies = firsts.size();
        firsts.add(all.size());
        choices = all.toArray(new Box[0]);
        firstBox = firsts.stream().mapToInt(Integer::intValue).toArray();
        widths = all.stream().mapToLong(Box::width).toArray();
        heights = all.stream().mapToLong(Box::height).toArray();
        waiting = new int[copies];
        bottoms = new long[copies + 3];
        fronts = new long[copies + 3];
        boxOf = new int[copies];
        xs = new long[copies];
        ys = new long[copies];
        sequence = sorted();
    }

    Counts counts() {
        return counts;
    }

    /** Largest first, by one of the many things that large can mean. */
    private int[] sorted() {
        double shortSidePower = random.share();
        double[] sizes = new double[waiting.length];
        Arrays.setAll(sizes, copy -> {
            long width = widths[firstBox[copy]];
            long height = heights[firstBox[copy]];
            return -Math.max(width, height) * Math.pow((double) Math.min(width, height), shortSidePower);
        });
        return IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(copy -> sizes[copy]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** All the copies in the bin; null if the budget ran out first. The next call goes on from the same sequence. */
    @Nullable
    Fill pack(Bin bin, Budget budget) {
        double missing = lay(bin);
        for (int tries = 0; tries < FRESH_STARTS && missing > 0 && !budget.isSpent(); tries++) {
            int[] before = sequence;
            sequence = sorted();
            double fresh = lay(bin);
            if (fresh < missing || (tries == 0 && random.share() < RESTART_SHARE)) {
                missing = fresh;
            } else {
                sequence = before;
            }
        }
        double heat = TEMPERATURE * bin.area() / sequence.length;
        while (missing > 0) {
            if (budget.spend(1 + evaluations / 24) >= 1) {
                return null;
            }
            evaluations = 0;
            int first = random.below(sequence.length);
            int second = random.below(sequence.length);
            swap(first, second);
            double next = lay(bin);
            if (next <= missing - heat * Math.log(random.share())) {
                missing = next;
            } else {
                swap(first, second);
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int copy = 0; copy < boxOf.length; copy++) {
            boxes.lay(new Block(choices[boxOf[copy]], 1, 1), xs[copy], ys[copy], pieces);
        }
        return Fill.tight(bin.blank(), pieces);
    }

    private void swap(int first, int second) {
        int copy = sequence[first];
        sequence[first] = sequence[second];
        sequence[second] = copy;
    }

    /** Packs the sequence, and returns the area that is left out. */
    private double lay(Bin bin) {
        int left = sequence.length;
        System.arraycopy(sequence, 0, waiting, 0, left);
        ledges = 1;
        bottoms[0] = 0;
        bottoms[1] = bin.height() / boxes.heightStep() * boxes.heightStep();
        fronts[0] = 0;
        long end = bin.width() / boxes.widthStep() * boxes.widthStep();
        while (left > 0) {
            int gap = 0;
            for (int ledge = 1; ledge < ledges; ledge++) {
                gap = fronts[ledge] < fronts[gap] ? ledge : gap;
            }
            long below = (gap == 0 ? end : fronts[gap - 1]) - fronts[gap];
            long above = (gap == ledges - 1 ? end : fronts[gap + 1]) - fronts[gap];
            int at = fittest(left, bottoms[gap + 1] - bottoms[gap], end - fronts[gap], below, above);
            if (at >= 0) {
                put(waiting[at], gap, below >= above);
                System.arraycopy(waiting, at + 1, waiting, at, --left - at);
            } else if (ledges > 1) {
                fronts[gap] += Math.min(below, above);
                merge(gap);
            } else {
                break;
            }
        }
        double missing = 0;
        for (int at = 0; at < left; at++) {
            missing += choices[firstBox[waiting[at]]].area();
        }
        return missing;
    }

    /**
     * The place among those waiting of the copy that suits a gap best, whose box is then noted; -1 if none fits.
     *
     * @param below how far the ledge below stands out, and {@code above} likewise
     */
    private int fittest(int left, long span, long depth, long below, long above) {
        int best = -1;
        int most = -1;
        long deeper = Math.max(below, above);
        int attainable = below == above ? BEST_FITNESS : BEST_FITNESS - 1;
        int at = 0;
        for (; at < left && most < attainable; at++) {
            int copy = waiting[at];
            for (int box = firstBox[copy]; box < firstBox[copy + 1]; box++) {
                long width = widths[box];
                long spare = span - heights[box];
                if (spare >= 0 && width <= depth) {
                    int fitness = spare == 0
                            ? 3 + (width == below ? 1 : 0) + (width == above || width == depth ? 1 : 0)
                            : !boxes.mayHoldAny(depth, spare) ? 0 : width == deeper || width == depth ? 2 : 1;
                    if (fitness > most) {
                        most = fitness;
                        best = at;
                        boxOf[copy] = box;
                    }
                }
            }
        }
        evaluations += at + ledges;
        return best;
    }

    private void put(int copy, int gap, boolean atBottom) {
        long height = heights[boxOf[copy]];
        int ledge = gap;
        if (height < bottoms[gap + 1] - bottoms[gap]) {
            System.arraycopy(bottoms, gap, bottoms, gap + 1, ledges + 1 - gap);
            System.arraycopy(fronts, gap, fronts, gap + 1, ledges++ - gap);
            bottoms[gap + 1] = atBottom ? bottoms[gap] + height : bottoms[gap + 2] - height;
            ledge = atBottom ? gap : gap + 1;
        }
        xs[copy] = fronts[ledge];
        ys[copy] = bottoms[ledge];
        fronts[ledge] += widths[boxOf[copy]];
        merge(ledge);
    }

    /** Joins a ledge with its neighbours where they stand out equally. */
    private void merge(int ledge) {
        for (int upper = ledge + 1; upper >= Math.max(1, ledge); upper--) {
            if (upper < ledges && fronts[upper] == fronts[upper - 1]) {
                System.arraycopy(bottoms, upper + 1, bottoms, upper, ledges - upper);
                System.arraycopy(fronts, upper + 1, fronts, upper, --ledges - upper);
            }
        }
    }
}
