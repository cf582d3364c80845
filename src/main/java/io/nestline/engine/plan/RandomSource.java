package io.nestline.engine.plan;

/** A seeded random source (SplitMix64, by Steele, Lea and Flood) that spares the hot loops all range checks. */
public final class RandomSource {
    private long state;

    public RandomSource(long seed) {
        state = seed;
    }

    public long bits() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to, but not including, 1. */
    public double share() {
        return (bits() >>> 11) * 0x1p-53;
    }

    public int below(int bound) {
        return (int) (((bits() >>> 32) * bound) >>> 32);
    }

    /** An index, drawn in proportion to its odds. */
    public int weighted(double[] odds) {
        double total = 0;
        for (double share : odds) {
            total += share;
        }
        double left = share() * total;
        int index = 0;
        while (index < odds.length - 1 && left >= odds[index]) {
            left -= odds[index++];
        }
        return index;
    }

    /** Shuffles the numbers from one index up to, but not including, another. */
    public void shuffle(int[] numbers, int from, int to) {
        for (int at = to - 1; at > from; at--) {
            int other = from + below(at - from + 1);
            int number = numbers[at];
            numbers[at] = numbers[other];
            numbers[other] = number;
        }
    }

    public RandomSource split() {
        return new RandomSource(bits());
    }
}
