package io.nestline.engine.rectangle;

import io.nestline.engine.plan.RandomSource;
import java.util.Arrays;

/** The copies that are on no sheet, by item. Its work grows with the items that it holds, not with all that there are. */
final class Shortfall {
    private final int[] copies;
    private final int[] items;
    private int size;

    Shortfall(int itemCount) {
        copies = new int[itemCount];
        items = new int[itemCount];
    }

    void add(Block block) {
        add(block.item(), block.copies());
    }

    void remove(Block block) {
        add(block.item(), -block.copies());
    }

    /** A negative number takes copies away. */
    void add(int item, int count) {
        if (copies[item] == 0 && count > 0) {
            items[size++] = item;
        }
        copies[item] += count;
        if (copies[item] == 0 && count < 0) {
            int at = size - 1;
            while (items[at] != item) {
                at--;
            }
            items[at] = items[--size];
        }
    }

    void clear() {
        while (size > 0) {
            copies[items[--size]] = 0;
        }
    }

    void set(Shortfall other) {
        clear();
        for (int at = 0; at < other.size; at++) {
            add(other.items[at], other.copies[other.items[at]]);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The number of different items. */
    int size() {
        return size;
    }

    int item(int at) {
        return items[at];
    }

    int copies(int item) {
        return copies[item];
    }

    double weight(double[] weights) {
        double weight = 0;
        for (int at = 0; at < size; at++) {
            weight += weights[items[at]] * copies[items[at]];
        }
        return weight;
    }

    /** Each weight counts for up to {@code 1 + noise} squared times itself. */
    int[] heaviestFirst(double[] weights, double noise, RandomSource random) {
        long[] keys = new long[size];
        for (int at = 0; at < size; at++) {
            double luck = 1 + noise * random.share();
            // Positive doubles sort as their bits do, and the lowest bits have room for the item.
            keys[at] = Double.doubleToRawLongBits(weights[items[at]] * luck * luck) >> 20 << 20 | items[at];
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        for (int at = 0; at < size; at++) {
            order[at] = (int) (keys[size - 1 - at] & 0xFFFFF);
        }
        return order;
    }
}
