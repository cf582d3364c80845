package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.Prices;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.planning.BoxSuitability;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A proof of what a saw's plan must cost. Whatever prices the parts are given, no sheet is worth more than the best one
 * that Gilmore and Gomory's recursion finds, so the order's whole worth needs so many sheets (Farley, 1990). At the
 * programme's prices this is close to the programme's cost.
 */
final class GuillotineBound {
    /** Sizes are rounded down to so many cells a side, which can only make a sheet worth more. It bounds the time. */
    private static final int MOST_CELLS = 2500;

    /** The recursion takes time by the cube of the lengths that it tells apart along a side. */
    private static final double MOST_STEPS = 4e8;

    /** Each kind of sheet takes a recursion of its own, and the proof needs them all. */
    private static final int MOST_BINS = 6;

    private final BoxSet boxes;

    private GuillotineBound(BoxSet boxes) {
        this.boxes = boxes;
    }

    /** Empty unless every part is sawn as one of its boxes, from plain sheets. */
    static Optional<GuillotineBound> of(BoxSet boxes) {
        Demand demand = boxes.demand();
        boolean boxed = demand.kinds()
                .allMatch(kind -> !kind.turnsSmoothly()
                        && (!kind.type().isSawable() || BoxSuitability.isAlwaysUpright(kind))
                        && Arrays.stream(kind.orientations()).allMatch(turn -> turn.degrees() % 90 == 0));
        boolean plain = demand.catalogue().blanks().stream()
                .allMatch(blank -> blank.stock().quantity() == 0
                        || (blank.isPlain() && !blank.stock().isRoll()));
        return demand.catalogue().order().guillotine()
                        && boxed
                        && plain
                        && boxes.bins().size() <= MOST_BINS
                ? Optional.of(new GuillotineBound(boxes))
                : Optional.empty();
    }

    /** 0 if the budget runs out first. */
    double leastCost(double[] prices, Budget budget) {
        double worth = Prices.total(prices, boxes.demand().quantities());
        double costPerWorth = Double.POSITIVE_INFINITY;
        for (Bin bin : boxes.bins()) {
            double most = mostWorth(bin, prices, budget);
            if (most > 0) {
                costPerWorth = Math.min(costPerWorth, bin.blank().cost(0) / most);
            }
        }
        return Double.isFinite(costPerWorth) ? worth * costPerWorth * (1 - 1e-9) : 0;
    }

    /** The lengths along one side at which a cut can be of use, in cells. */
    private static final class Side {
        final long cell;
        final int[] lengths;

        /** For each number of cells, the index of the longest of the lengths that is within it. */
        final int[] within;

        Side(long room, long step, long[] sizes, int cells) {
            cell = step * Math.max(1, (room / step + cells - 1) / cells);
            boolean[] sums = new boolean[(int) (room / cell) + 1];
            sums[0] = true;
            for (long size :
                    Arrays.stream(sizes).map(size -> size / cell).distinct().toArray()) {
                for (long sum = size; sum < sums.length; sum++) {
                    sums[(int) sum] |= sums[(int) (sum - size)];
                }
            }
            lengths = IntStream.range(0, sums.length).filter(sum -> sums[sum]).toArray();
            within = new int[sums.length];
            for (int sum = 1; sum < sums.length; sum++) {
                within[sum] = within[sum - 1] + (sums[sum] ? 1 : 0);
            }
        }

        int index(long size) {
            return within[(int) (size / cell)];
        }
    }

    /** Infinite if it is not known. */
    private double mostWorth(Bin bin, double[] prices, Budget budget) {
        List<Box> fitting = IntStream.range(0, prices.length)
                .filter(item -> prices[item] > 0)
                .mapToObj(boxes::of)
                .flatMap(Arrays::stream)
                .filter(bin::holds)
                .toList();
        long[] widths = fitting.stream().mapToLong(Box::width).toArray();
        long[] heights = fitting.stream().mapToLong(Box::height).toArray();
        for (int cells = MOST_CELLS; ; cells = cells * 3 / 4) {
            Side xs = new Side(bin.width(), boxes.widthStep(), widths, cells);
            Side ys = new Side(bin.height(), boxes.heightStep(), heights, cells);
            if ((double) xs.lengths.length * ys.lengths.length * (xs.lengths.length + ys.lengths.length)
                    <= MOST_STEPS) {
                double[][] worth = new double[xs.lengths.length][ys.lengths.length];
                for (Box box : fitting) {
                    int x = xs.index(box.width());
                    int y = ys.index(box.height());
                    if (x == 0 || y == 0) {
                        return Double.POSITIVE_INFINITY;
                    }
                    worth[x][y] = Math.max(worth[x][y], prices[box.item()] * box.copies());
                }
                return combined(worth, xs, ys, budget);
            }
        }
    }

    /** Raises each size's worth to that of a smaller size, or of any two that a cut divides it into. */
    private static double combined(double[][] worth, Side xs, Side ys, Budget budget) {
        for (int x = 1; x < worth.length; x++) {
            double[] own = worth[x];
            for (int cut = 0; 2 * xs.lengths[cut] <= xs.lengths[x]; cut++) {
                double[] near = worth[cut];
                double[] far = worth[cut == 0 ? x - 1 : xs.within[xs.lengths[x] - xs.lengths[cut]]];
                for (int y = 1; y < own.length; y++) {
                    own[y] = Math.max(own[y], near[y] + far[y]);
                }
            }
            for (int y = 1; y < own.length; y++) {
                double most = Math.max(own[y], own[y - 1]);
                for (int cut = 1; 2 * ys.lengths[cut] <= ys.lengths[y]; cut++) {
                    double both = own[cut] + own[ys.within[ys.lengths[y] - ys.lengths[cut]]];
                    most = both > most ? both : most;
                }
                own[y] = most;
            }
            if (budget.spend(1 + (long) own.length * (x + own.length) / 400) >= 1) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return worth[worth.length - 1][worth[0].length - 1];
    }
}
