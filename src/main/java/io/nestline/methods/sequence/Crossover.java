package io.nestline.methods.sequence;

import io.nestline.engine.plan.RandomSource;

/** The four crossovers for permutations that Uday compares (Davis, 1991; Goldberg, 1989). */
enum Crossover {
    /** Uniform order-based: random places keep the first parent's copies, and the rest follow the second's order. */
    UOBX,
    /** Partially matched: a stretch takes the second parent's copies, by swaps. */
    PMX,
    /** Order-based: the copies at random places of the second parent take, within the first, the order they have there. */
    OBX,
    /** Cycle: every copy keeps the place that it has in one of the parents. */
    CX;

    int[] child(int[] first, int[] second, RandomSource random) {
        return switch (this) {
            case UOBX -> reordered(first, second, half(first, random));
            case OBX -> reordered(first, second, half(second, random));
            case PMX -> matched(first, second, random.below(first.length), random.below(first.length));
            case CX -> cycled(first, second, random.below(first.length));
        };
    }

    /** Marks the copies at about half the parent's places. */
    private static boolean[] half(int[] parent, RandomSource random) {
        boolean[] marked = new boolean[parent.length];
        for (int copy : parent) {
            marked[copy] = random.share() < 0.5;
        }
        return marked;
    }

    /** The first parent, with the marked copies in the order that the second has them in. */
    static int[] reordered(int[] first, int[] second, boolean[] marked) {
        int[] child = first.clone();
        int place = 0;
        for (int copy : second) {
            if (marked[copy]) {
                while (!marked[first[place]]) {
                    place++;
                }
                child[place++] = copy;
            }
        }
        return child;
    }

    static int[] matched(int[] first, int[] second, int oneEnd, int otherEnd) {
        int[] child = first.clone();
        int[] places = places(first);
        for (int at = Math.min(oneEnd, otherEnd); at <= Math.max(oneEnd, otherEnd); at++) {
            int from = places[second[at]];
            child[from] = child[at];
            places[child[from]] = from;
            child[at] = second[at];
            places[second[at]] = at;
        }
        return child;
    }

    static int[] cycled(int[] first, int[] second, int start) {
        int[] child = second.clone();
        int[] places = places(first);
        int at = start;
        do {
            child[at] = first[at];
            at = places[second[at]];
        } while (at != start);
        return child;
    }

    private static int[] places(int[] sequence) {
        int[] places = new int[sequence.length];
        for (int at = 0; at < sequence.length; at++) {
            places[sequence[at]] = at;
        }
        return places;
    }
}
