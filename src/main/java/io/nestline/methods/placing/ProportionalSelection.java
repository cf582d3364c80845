package io.nestline.methods.placing;

import io.nestline.engine.plan.RandomSource;
import java.util.Arrays;

/** Selection in proportion to linearly scaled fitness (Goldberg, 1989), for the genetic algorithms. */
public final class ProportionalSelection {
    /** How many copies the best member gets, on average. */
    private static final double BEST_SHARE = 2;

    private ProportionalSelection() {}

    /** The indexes of as many parents as there are costs, in random order. Lower costs are fitter. */
    public static int[] parents(double[] costs, RandomSource random) {
        double mean = Arrays.stream(costs).average().orElseThrow();
        double lead = mean - Arrays.stream(costs).min().orElseThrow();
        double[] odds = new double[costs.length];
        Arrays.setAll(odds, member -> lead > 0 ? Math.max(0, 1 + (BEST_SHARE - 1) * (mean - costs[member]) / lead) : 1);

        // Baker's universal sampling: evenly spaced pointers, so that chance cannot drop a fit member.
        double gap = Arrays.stream(odds).sum() / costs.length;
        double pointer = gap * random.share();
        int[] parents = new int[costs.length];
        int member = 0;
        for (int at = 0; at < parents.length; at++, pointer += gap) {
            while (member < odds.length - 1 && pointer >= odds[member]) {
                pointer -= odds[member++];
            }
            parents[at] = member;
        }
        random.shuffle(parents, 0, parents.length);
        return parents;
    }
}
