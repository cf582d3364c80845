package io.nestline.engine.pattern;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How many copies a sheet holds of each item that it has. Immutable. */
public final class Counts {
    private final int[] items;
    private final int[] copies;

    private Counts(int[] items, int[] copies) {
        this.items = items;
        this.copies = copies;
    }

    /** An item may be listed more than once. */
    public static Counts of(int[] items, int[] copies) {
        long[] sorted = new long[items.length];
        Arrays.setAll(sorted, at -> (long) items[at] << Integer.SIZE | copies[at]);
        Arrays.sort(sorted);
        int[] distinct = new int[items.length];
        int[] sums = new int[items.length];
        int size = 0;
        for (long entry : sorted) {
            int item = (int) (entry >> Integer.SIZE);
            if (size == 0 || distinct[size - 1] != item) {
                distinct[size++] = item;
            }
            sums[size - 1] += (int) entry;
        }
        return new Counts(Arrays.copyOf(distinct, size), Arrays.copyOf(sums, size));
    }

    /** The number of different items. */
    public int size() {
        return items.length;
    }

    public int item(int at) {
        return items[at];
    }

    public int copies(int at) {
        return copies[at];
    }

    /** Copies beyond those wanted are worth nothing. */
    public double worth(double[] prices, int[] wanted) {
        double worth = 0;
        for (int at = 0; at < items.length; at++) {
            worth += prices[items[at]] * Math.min(copies[at], wanted[items[at]]);
        }
        return worth;
    }

    /** How often the sheet can be cut without a copy too many. */
    public int timesWithin(int[] wanted) {
        int times = Integer.MAX_VALUE;
        for (int at = 0; at < items.length; at++) {
            times = Math.min(times, wanted[items[at]] / copies[at]);
        }
        return times;
    }

    public void addTo(int[] totals, int times) {
        for (int at = 0; at < items.length; at++) {
            totals[items[at]] += times * copies[at];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts counts
                && Arrays.equals(items, counts.items)
                && Arrays.equals(copies, counts.copies);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int at = 0; at < items.length; at++) {
            hash = (Integer.rotateLeft(hash, 7) + 1021 * items[at] + copies[at]) * 0x9E3779B1;
        }
        return hash;
    }
}
