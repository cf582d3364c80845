package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Pricing;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills one sheet with the boxes that are worth most, by ruin and recreate. For one thread. */
final class SheetFiller implements Pricing {
    /** Of ruin and recreate, at an effort of 1. More fill a sheet better, and leave time for fewer patterns. */
    private static final int ROUNDS = 40;

    /** Blocks taken off in one round. More change more, and take longer to replace. */
    private static final int MOST_RUINED = 6;

    /** Orders in which the items are offered. Each weighs size against worth for its area in another way. */
    private static final int ORDERS = 6;

    /** As a share of the worth of a mean block. Hotter escapes more dead ends, and settles later. */
    private static final double TEMPERATURE = 0.03;

    /** The greatest share of the items that fit which a refill passes over at first. More is less greedy. */
    private static final double MOST_SKIPPED = 0.3;

    /** The share of the refills that begin with any item at all, so that cheap ones get their turn too. */
    private static final double JUMP_SHARE = 0.5;

    /** Items are ranked by their worth for their area, times their area to a power between this and 1. */
    private static final double LEAST_SIZE_POWER = 0.03;

    /** On the logarithm of an item's merit. More varies the orders, and heeds the prices less. */
    private static final double RANK_NOISE = 0.03;

    /** Of the boxes that fit an opening, only so many of the first in the order are compared. */
    private static final int MOST_COMPARED = 200;

    /** The share of the refills that pick a box for each opening, and not an opening for each box. */
    private static final double SNUG_SHARE = 0.5;

    /** The most that chance adds to a box's merit there, as a share. More varies the refills, and wastes more. */
    private static final double SNUG_NOISE = 0.05;

    private final BoxSet boxes;
    private final RandomSource random;
    private final BestFit fit;
    private final boolean sliced;
    private double[] prices = {};
    private int[][] orders = {};
    private int[] left = {};

    SheetFiller(BoxSet boxes, boolean sliced, RandomSource random) {
        this.boxes = boxes;
        this.sliced = sliced;
        this.random = random;
        fit = new BestFit(boxes, random);
    }

    @Override
    public @Nullable Pattern best(
            Blank blank, @Nullable Pattern start, double[] prices, int[] wanted, double effort, Budget budget) {
        Bin bin = boxes.bin(blank);
        return bin == null ? null : best(bin, start, prices, wanted, effort, budget);
    }

    @Nullable
    Arrangement best(Bin bin, @Nullable Pattern start, double[] prices, int[] wanted, double effort, Budget budget) {
        rank(prices, wanted);
        budget.spend(wanted.length + orders[0].length * ORDERS / 2);
        Arrangement current = start instanceof Arrangement known
                ? known.within(wanted).fittedTo(bin)
                : Arrangement.empty(bin, sliced, random);
        left = wanted.clone();
        book(current, -1);
        current = filled(current, budget);
        double worth = worth(current);
        Arrangement best = current;
        double most = worth;
        int rounds = (int) (effort * ROUNDS);
        for (int round = 0; round < rounds && current.blocks.length > 0; round++) {
            if (round % 8 == 0 && budget.spend(fit.takeEvaluations()) >= 1) {
                break;
            }
            Arrangement next = filled(
                    current.ruined(
                            1 + random.below(MOST_RUINED), random, block -> left[block.item()] += block.copies()),
                    budget);
            double nextWorth = worth(next);
            double heat = TEMPERATURE * worth / current.blocks.length * (1 - round / (double) rounds);
            if (nextWorth >= worth + heat * Math.log(random.share())) {
                current = next;
                worth = nextWorth;
            } else {
                book(next, 1);
                book(current, -1);
            }
            if (worth > most) {
                best = current;
                most = worth;
            }
        }
        return best.blocks.length == 0 ? null : best;
    }

    private void rank(double[] prices, int[] wanted) {
        this.prices = prices;
        int[] items = IntStream.range(0, wanted.length)
                .filter(item -> wanted[item] > 0)
                .toArray();
        orders = new int[ORDERS][items.length];
        long[] keys = new long[items.length];
        for (int order = 0; order < ORDERS; order++) {
            double sizePower = order == 0 ? 1 : Math.pow(LEAST_SIZE_POWER, random.share());
            for (int at = 0; at < items.length; at++) {
                int item = items[at];
                double merit = Math.log(prices[item] + 1e-30)
                        - (1 - sizePower) * boxes.logArea(item)
                        + RANK_NOISE * random.share();
                keys[at] = (long) (-merit * 1e6) << 20 | item;
            }
            Arrays.sort(keys);
            for (int at = 0; at < items.length; at++) {
                orders[order][at] = (int) (keys[at] & 0xFFFFF);
            }
        }
    }

    private Arrangement filled(Arrangement start, Budget budget) {
        Arrangement sheet = start;
        int[] order = orders[random.below(ORDERS)];
        if (order.length > 0 && random.share() < JUMP_SHARE) {
            sheet = withFirstThatFits(sheet, order, random.below(order.length));
        }
        if (random.share() < SNUG_SHARE) {
            sheet = withSnugFits(sheet, order, budget);
        }
        double skipping = MOST_SKIPPED * random.share();
        for (int pass = 0; pass < 2; pass++) {
            boolean skipped = false;
            for (int at = 0; at < order.length; at++) {
                int item = order[at];
                while (left[item] > 0 && fits(item, sheet)) {
                    if (pass == 0 && random.share() < skipping) {
                        skipped = true;
                        break;
                    }
                    sheet = put(sheet);
                    if (sheet.blocks.length % 64 == 0 && budget.spend(fit.takeEvaluations()) >= 1) {
                        return sheet;
                    }
                }
            }
            if (!skipped) {
                break;
            }
        }
        return sheet;
    }

    /** Takes the smallest opening that holds anything, and gives it the box that is worth most for the strip it uses up. */
    private Arrangement withSnugFits(Arrangement start, int[] order, Budget budget) {
        Arrangement sheet = start;
        for (boolean placed = true; placed; ) {
            placed = false;
            Opening[] openings = sheet.openings().clone();
            Arrays.sort(openings, Comparator.comparingDouble(Opening::area));
            for (int at = 0; at < openings.length && !placed; at++) {
                Box box = snuggest(openings[at], order);
                if (box != null) {
                    Block block = openings[at].block(box, left[box.item()], random);
                    left[box.item()] -= block.copies();
                    sheet = sheet.with(block, openings[at]);
                    placed = budget.spend(sheet.evaluationsToChange() + (at + 1L) * order.length / 16) < 1;
                    break;
                }
            }
        }
        return sheet;
    }

    private @Nullable Box snuggest(Opening opening, int[] order) {
        Box best = null;
        double most = 0;
        for (int at = 0, seen = 0; at < order.length && seen < MOST_COMPARED; at++) {
            int item = order[at];
            if (left[item] > 0 && boxes.area(item) <= opening.area()) {
                for (Box box : boxes.of(item)) {
                    if (opening.takes(box) && box.copies() <= left[item]) {
                        double strip = box.area() + opening.waste(box);
                        double merit = prices[item]
                                * box.copies()
                                / strip
                                * (1 + SNUG_NOISE * random.share())
                                * (1 - 0.1 * seen++ / MOST_COMPARED);
                        if (merit > most) {
                            most = merit;
                            best = box;
                        }
                    }
                }
            }
        }
        return best;
    }

    private Arrangement withFirstThatFits(Arrangement sheet, int[] order, int from) {
        for (int step = 0; step < order.length; step++) {
            int item = order[(from + step) % order.length];
            if (left[item] > 0 && fits(item, sheet)) {
                return put(sheet);
            }
        }
        return sheet;
    }

    private boolean fits(int item, Arrangement sheet) {
        fit.start(item, left[item]);
        return fit.consider(sheet);
    }

    private Arrangement put(Arrangement sheet) {
        Block block = fit.block();
        left[block.item()] -= block.copies();
        return fit.put(sheet, block);
    }

    private void book(Arrangement sheet, int sign) {
        for (Block block : sheet.blocks) {
            left[block.item()] += sign * block.copies();
        }
    }

    private double worth(Arrangement sheet) {
        double worth = 0;
        for (Block block : sheet.blocks) {
            worth += prices[block.item()] * block.copies();
        }
        return worth;
    }
}
