package io.nestline.methods.sequence;

import io.nestline.engine.plan.RandomSource;

/** Small changes to a sequence (Davis, 1991). */
enum Mutation {
    /** Two copies change places. */
    SWAP,
    /** A stretch is shuffled. */
    SCRAMBLE;

    private static final int MOST_DRAWS = 8;

    /** A changed copy of the sequence. */
    int[] of(int[] sequence, Evaluator<?> evaluator) {
        RandomSource random = evaluator.random();
        int first = random.below(sequence.length);
        int second = first;
        // Two copies of one type would change nothing, but an order may have no other.
        for (int draw = 0;
                draw < MOST_DRAWS && evaluator.type(sequence[first]) == evaluator.type(sequence[second]);
                draw++) {
            second = random.below(sequence.length);
        }
        int[] changed = sequence.clone();
        if (this == SWAP) {
            changed[first] = sequence[second];
            changed[second] = sequence[first];
        } else {
            random.shuffle(changed, Math.min(first, second), Math.max(first, second) + 1);
        }
        return changed;
    }
}
