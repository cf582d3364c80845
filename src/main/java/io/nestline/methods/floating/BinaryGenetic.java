package io.nestline.methods.floating;

import io.nestline.engine.plan.RandomSource;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.ProportionalSelection;
import java.util.Arrays;

/** The binary genetic algorithm that Raidl compares his strategy with. A word of bits holds each copy's genes. */
final class BinaryGenetic {
    private static final int POPULATION = 100;
    private static final double CROSSOVER_RATE = 0.6;
    private static final int POSITION_BITS = 8;
    private static final int WORD_BITS = 2 * POSITION_BITS + 3;

    private final GeneProblem problem;
    private final RandomSource random;

    BinaryGenetic(GeneProblem problem, RandomSource random) {
        this.problem = problem;
        this.random = random;
    }

    void search() {
        int[][] members = new int[POPULATION][problem.copies()];
        Arrays.stream(members).forEach(words -> Arrays.setAll(words, copy -> random.below(1 << WORD_BITS)));
        double[] costs = new double[POPULATION];
        while (!problem.isOver()) {
            int elite = 0;
            for (int at = 0; at < POPULATION && !problem.isOver(); at++) {
                costs[at] = problem.fitness().applyAsDouble(genes(members[at]));
                elite = costs[at] < costs[elite] ? at : elite;
            }
            int[] parents = ProportionalSelection.parents(costs, random);
            int[][] children = new int[POPULATION][];
            for (int at = 0; at < POPULATION; at++) {
                children[at] = at == 0 ? members[elite] : child(members[parents[at]], members[parents[at - 1]]);
            }
            members = children;
        }
    }

    /** Two-point crossover on the string of all bits, and one flipped bit. */
    private int[] child(int[] first, int[] second) {
        int[] child = first.clone();
        int bits = first.length * WORD_BITS;
        if (random.share() < CROSSOVER_RATE) {
            int from = random.below(bits);
            int to = random.below(bits);
            for (int bit = Math.min(from, to); bit < Math.max(from, to); bit++) {
                int word = bit / WORD_BITS;
                child[word] ^= (first[word] ^ second[word]) & (1 << (bit % WORD_BITS));
            }
        }
        int flipped = random.below(bits);
        child[flipped / WORD_BITS] ^= 1 << (flipped % WORD_BITS);
        return child;
    }

    private Genes genes(int[] words) {
        Bounds field = problem.field();
        int steps = 1 << POSITION_BITS;
        Genes genes = new Genes(words.length);
        Arrays.setAll(genes.x(), copy -> field.minX() + field.width() * (words[copy] % steps) / steps);
        Arrays.setAll(
                genes.y(), copy -> field.minY() + field.height() * ((words[copy] >> POSITION_BITS) % steps) / steps);
        Arrays.setAll(genes.turns(), copy -> words[copy] >> (2 * POSITION_BITS));
        return genes;
    }
}
