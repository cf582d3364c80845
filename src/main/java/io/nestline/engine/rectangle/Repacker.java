package io.nestline.engine.rectangle;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Tries to get some copies onto given sheets, or onto any that cost less than a limit, by ruin and recreate (after
 * Gardeyn and Wauters, 2022). Copies that stay out grow heavier, until others make way for them. The constants were set
 * on the bin packing classes of Berkey, Wang, Martello and Vigo. For one thread.
 */
final class Repacker {
    /** In one round. More let copies pass between more sheets, and seldom all fit again. */
    private static final int MOST_SHEETS_RUINED = 3;

    /** Blocks taken off each of them. More change more, and take longer to put back. */
    private static final int MOST_RUINED = 6;

    /** As a share of the area of a mean block. Hotter escapes more dead ends, and gives up more good layouts. */
    private static final double TEMPERATURE = 0.03;

    /** What it counts for that the waste is gathered on few sheets, against area that is left out. */
    private static final double GATHERING = 0.3;

    /** The share of its area that a copy which is out gains in weight every few rounds. Faster upsets more sheets. */
    private static final double WEIGHT_GROWTH = 0.016;

    /** The share of all gains that fades meanwhile. Faster forgets which copies are hard to place. */
    private static final double WEIGHT_DECAY = 0.003;

    /** Weighing takes time by all the items. Rarer is cheaper, and slower to react. */
    private static final int ROUNDS_A_WEIGHING = 16;

    /** The sheets are handed to the pool once in so many rounds. More would only crowd it with near twins. */
    private static final int ROUNDS_A_HARVEST = 512;

    /** The share of the ruined sheets that move to other stock. More try more mixes, and spill more blocks. */
    private static final double RESTOCK_SHARE = 0.15;

    /** What money that is not spent counts for, as a share of the area that it would buy. */
    private static final double SAVING = 0.5;

    private final BoxSet boxes;
    private final RandomSource random;
    private final BestFit fit;
    private final boolean sliced;
    private final double[] bases;
    private final double[] weights;
    private final Shortfall missing;
    private final Shortfall missingBefore;
    private List<Arrangement> sheets = new ArrayList<>();
    private List<Arrangement> before = new ArrayList<>();
    private List<Bin> market = List.of();
    private int[] atHand = {};
    private double costLimit;
    private double areaPerCost;
    private List<Arrangement> best = List.of();
    private double leastLoss;
    private boolean scarce;
    private int placed;

    Repacker(BoxSet boxes, boolean sliced, RandomSource random) {
        this.boxes = boxes;
        this.sliced = sliced;
        this.random = random;
        fit = new BestFit(boxes, random);
        int items = boxes.demand().items();
        bases = new double[items];
        weights = new double[items];
        missing = new Shortfall(items);
        missingBefore = new Shortfall(items);
    }

    /**
     * Sets the goal: these sheets, which may be empty, are to take the copies as well as their own.
     *
     * @param scarce whether some must be expected to stay out, so that their areas and priorities say which
     */
    void start(List<Arrangement> start, int[] copies, boolean scarce) {
        this.scarce = scarce;
        sheets = new ArrayList<>(start);
        market = List.of();
        costLimit = 0;
        areaPerCost = 0;
        missing.clear();
        before.clear();
        double scale = boxes.area(0) / boxes.demand().area(0);
        for (int item = 0; item < copies.length; item++) {
            missing.add(item, copies[item]);
            bases[item] = scarce ? boxes.demand().loss(item) * scale : boxes.area(item);
            weights[item] = bases[item];
        }
        best = start;
        leastLoss = missing.weight(bases);
    }

    /**
     * Lets the search give sheets back and take others.
     *
     * @param atHand by the index of the blank, with the sheets of the start included
     * @param costLimit the most that all sheets may cost
     */
    void allow(List<Bin> market, int[] atHand, double costLimit) {
        this.market = market;
        this.atHand = atHand;
        this.costLimit = costLimit;
        areaPerCost = scarce
                ? 0
                : SAVING
                        * market.stream()
                                .filter(bin -> bin.blank().cost(0) > 0)
                                .mapToDouble(bin -> bin.area() / bin.blank().cost(0))
                                .min()
                                .orElse(0);
    }

    /** The sheets that left least out. */
    List<Arrangement> best() {
        return best;
    }

    /** Returns whether all copies are placed. {@code harvest} gets some of the sheets that are met on the way. */
    boolean search(Budget budget, Consumer<Arrangement> harvest) {
        recreate(budget);
        keepIfBest();
        int blocks = sheets.stream().mapToInt(sheet -> sheet.blocks.length).sum();
        double heat =
                TEMPERATURE * sheets.stream().mapToDouble(sheet -> sheet.area).sum() / Math.max(1, blocks);
        double shape = shape();
        for (int round = 0; !missing.isEmpty(); round++) {
            if (round % 8 == 0 && budget.spend(1 + fit.takeEvaluations()) >= 1) {
                break;
            }
            before.clear();
            before.addAll(sheets);
            missingBefore.set(missing);
            ruin();
            recreate(budget);
            double nextShape = shape();
            double rise = missing.weight(weights) + nextShape - missingBefore.weight(weights) - shape;
            if (missing.isEmpty() || rise < -heat * Math.log(random.share())) {
                shape = nextShape;
                keepIfBest();
            } else {
                List<Arrangement> rejected = sheets;
                sheets = before;
                before = rejected;
                missing.set(missingBefore);
            }
            if (round % ROUNDS_A_WEIGHING == 0) {
                reweigh();
            }
            if (round % ROUNDS_A_HARVEST == 0) {
                sheets.forEach(harvest);
            }
        }
        return missing.isEmpty();
    }

    private void keepIfBest() {
        double loss = missing.weight(bases);
        if (loss < leastLoss || missing.isEmpty()) {
            leastLoss = loss;
            best = List.copyOf(sheets);
        }
    }

    private void reweigh() {
        if (!scarce) {
            for (int item = 0; item < weights.length; item++) {
                weights[item] += WEIGHT_DECAY * (bases[item] - weights[item]);
            }
            for (int at = 0; at < missing.size(); at++) {
                int item = missing.item(at);
                weights[item] += WEIGHT_GROWTH * bases[item];
            }
        }
    }

    /** The part of the energy that the sheets give: less where their waste is gathered, and where they cost less. */
    private double shape() {
        double energy = 0;
        for (Arrangement sheet : sheets) {
            double free = sheet.freeArea();
            energy += areaPerCost * sheet.blank().cost(0) - GATHERING * free * free / sheet.bin.area();
        }
        return energy;
    }

    private void ruin() {
        int count = 1 + random.below(MOST_SHEETS_RUINED);
        for (int ruin = 0; ruin < count && !sheets.isEmpty(); ruin++) {
            int at = random.below(sheets.size());
            int rival = random.below(sheets.size());
            at = ruin == 0 && sheets.get(rival).freeArea() > sheets.get(at).freeArea() ? rival : at;
            Arrangement sheet = sheets.get(at).ruined(1 + random.below(MOST_RUINED), random, missing::add);
            if (sheet.blocks.length > 0) {
                sheets.set(at, market.size() > 1 && random.share() < RESTOCK_SHARE ? restocked(sheet) : sheet);
            } else if (market.size() > 1) {
                sheets.remove(at);
            } else {
                sheets.set(at, Arrangement.empty(sheet.bin, sliced, random));
            }
        }
    }

    private Arrangement restocked(Arrangement sheet) {
        Bin other = market.get(random.below(market.size()));
        if (!isOnOffer(other, costLimit - cost() + sheet.blank().cost(0))) {
            return sheet;
        }
        Arrangement moved = sheet.fittedTo(other);
        for (Block block : sheet.blocks) {
            missing.add(block);
        }
        for (Block block : moved.blocks) {
            missing.remove(block);
        }
        return moved;
    }

    private void recreate(Budget budget) {
        for (int item : missing.heaviestFirst(weights, random.share(), random)) {
            while (missing.copies(item) > 0 && (place(item) || (buy(item) && place(item)))) {
                if (++placed % 256 == 0 && budget.spend(fit.takeEvaluations()) >= 1) {
                    return;
                }
            }
        }
        if (market.size() > 1) {
            economise();
        }
    }

    private boolean place(int item) {
        fit.start(item, missing.copies(item));
        int chosen = -1;
        for (int at = 0; at < sheets.size(); at++) {
            chosen = fit.consider(sheets.get(at)) ? at : chosen;
        }
        if (chosen >= 0) {
            Block block = fit.block();
            sheets.set(chosen, fit.put(sheets.get(chosen), block));
            missing.remove(block);
        }
        return chosen >= 0;
    }

    private boolean buy(int item) {
        double money = market.isEmpty() ? 0 : costLimit - cost();
        int first = random.below(market.size());
        for (int step = 0; step < market.size(); step++) {
            Bin bin = market.get((first + step) % market.size());
            if (isOnOffer(bin, money) && bin.holds(item)) {
                return sheets.add(Arrangement.empty(bin, sliced, random));
            }
        }
        return false;
    }

    /** Moves each changed sheet to the cheapest stock that holds it as it is. */
    @SuppressWarnings("ReferenceEquality")
    private void economise() {
        for (int at = 0; at < sheets.size(); at++) {
            Arrangement sheet = sheets.get(at);
            if (at < before.size() && before.get(at) == sheet) {
                continue;
            }
            for (Bin bin : market) {
                if (sheet.fits(bin)
                        && isOnOffer(bin, Math.nextDown(sheets.get(at).blank().cost(0)))) {
                    sheets.set(at, sheet.movedTo(bin));
                }
            }
        }
    }

    private boolean isOnOffer(Bin bin, double money) {
        if (bin.blank().cost(0) > money) {
            return false;
        }
        int spare = atHand[bin.blank().index()];
        for (int at = 0; at < sheets.size() && spare <= sheets.size() - at; at++) {
            spare -= sheets.get(at).blank().equals(bin.blank()) ? 1 : 0;
        }
        return spare > 0;
    }

    private double cost() {
        double cost = 0;
        for (Arrangement sheet : sheets) {
            cost += sheet.blank().cost(0);
        }
        return cost;
    }
}
