package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Cuts the same stock with fewer different layouts. It takes back a few layouts, and plans their parts again with each
 * new sheet repeated as often as still leaves room for the rest (after Haessler, 1975). For one thread.
 */
public final class LayoutReduction {

    /** More layouts at a time could save more, but their parts seldom fit the same sheets again. */
    private static final int MOST_TAKEN_BACK = 6;

    /** After so many failures in a row, the time goes to the offcut and the cuts. */
    private static final int MOST_IDLE_ATTEMPTS = 60;

    /** For each sheet. It must be as dense as the plan's mean, which the briefest search seldom reaches. */
    private static final double EFFORT = 2;

    private final Demand demand;
    private final Pricing pricing;
    private final RandomSource random;

    public LayoutReduction(Demand demand, Pricing pricing, RandomSource random) {
        this.demand = demand;
        this.pricing = pricing;
        this.random = random;
    }

    /** The sheets of a complete plan, or others that are to be preferred. */
    public List<Pattern> reduced(List<Pattern> sheets, Budget budget) {
        BestPatterns.Choice best = BestPatterns.Choice.of(demand, sheets);
        Plan named = demand.plan(sheets);
        boolean mayRepeat = Arrays.stream(demand.catalogue().quantities()).anyMatch(copies -> copies > 1);
        for (int idle = 0; mayRepeat && idle < MOST_IDLE_ATTEMPTS && budget.spend(sheets.size()) < 1; idle++) {
            List<Pattern> replanned = replanned(best.sheets(), budget);
            Plan plan = replanned.isEmpty() ? named : demand.plan(replanned);
            if (plan.outranks(named)) {
                best = BestPatterns.Choice.of(demand, replanned);
                named = plan;
                idle = 0;
            }
        }
        return best.sheets();
    }

    /** Empty if the parts did not fit the same sheets again. */
    private List<Pattern> replanned(List<Pattern> sheets, Budget budget) {
        Blank blank = sheets.get(random.below(sheets.size())).blank();
        List<Pattern> layouts = new ArrayList<>(sheets.stream()
                .distinct()
                .filter(sheet -> sheet.blank().equals(blank))
                .toList());
        if (layouts.size() < 2 || blank.stock().isRoll()) {
            return List.of();
        }
        // The last has the slack that the others need.
        Set<Pattern> taken = new HashSet<>(List.of(layouts.remove(layouts.size() - 1)));
        for (int more = 1 + random.below(MOST_TAKEN_BACK); more > 0 && !layouts.isEmpty(); more--) {
            taken.add(layouts.remove(random.below(layouts.size())));
        }
        Remainder remainder = Remainder.after(
                demand, sheets.stream().filter(sheet -> !taken.contains(sheet)).toList());
        double[] prices = new double[demand.items()];
        Arrays.setAll(prices, item -> demand.area(item) * (1 + 0.05 * random.share()));
        double slack = random.share();
        for (int layout = 0; layout < taken.size() && !remainder.isEmpty(); layout++) {
            int left = sheets.size() - remainder.settled().size();
            if (left == 0 || !settleOne(remainder, blank, left, slack, prices, budget)) {
                return List.of();
            }
        }
        return remainder.isEmpty() ? remainder.settled() : List.of();
    }

    /** @param slack how much of a sheet the rest may be denser than the mean, from 0 to 1 */
    private boolean settleOne(
            Remainder remainder, Blank blank, int sheetsLeft, double slack, double[] prices, Budget budget) {
        int[] wanted = remainder.wanted();
        double mean = Prices.total(prices, wanted) / sheetsLeft;
        for (int repeat = sheetsLeft; repeat > 0 && budget.spend(1) < 1; repeat -= 1 + repeat / 20) {
            int[] share = new int[wanted.length];
            for (int item = 0; item < share.length; item++) {
                share[item] = wanted[item] / repeat;
            }
            double offered = Prices.total(prices, share);
            double needed = mean * (1 - 1e-9 - (repeat == sheetsLeft ? 0 : 0.05 * slack / repeat));
            Pattern pattern = offered < needed ? null : pricing.best(blank, null, prices, share, EFFORT, budget);
            if (pattern != null && pattern.counts().worth(prices, share) >= needed) {
                return remainder.cut(pattern, sheetsLeft) > 0;
            }
        }
        return false;
    }
}
