package io.nestline.engine.shortening;

import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Shuffler;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.Window;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Proposes cheaper stock for some sheets: as much material as a little less money buys. */
public final class Restocker {

    /** Random purchases, of which the roomiest is tried. A draw costs little beside a separation. */
    private static final int DRAWS = 12;

    /** Beyond those that are returned. Pieces strewn over more new sheets seldom separate. */
    private static final int MOST_EXTRA_SHEETS = 4;

    /** How much denser than the plan's best sheet a proposal typically dares to be. */
    private static final double DARING = 0.06;

    private Restocker() {}

    /** The window's pieces, overlapping, on stock that costs less; nothing if no such stock looks large enough. */
    public static Optional<List<Fill>> cheaper(Window window, Plan plan, Searcher searcher) {
        RandomSource random = searcher.random();
        List<Blank> blanks = searcher.catalogue().blanks();
        int[] atHand = plan.sheetsLeft(blanks);
        double returnShare = new double[] {0, 0.3, 1}[random.below(3)];
        List<Fill> kept = new ArrayList<>();
        List<Fill> returned = new ArrayList<>();
        double money = 0;
        double partArea = 0;
        double densest = 0.6;
        for (Fill fill : window.inside()) {
            partArea += fill.partArea();
            densest = Math.max(densest, fill.partArea() / fill.blank().usableArea(fill.length()));
            if (fill.equals(plan.last()) || random.share() < returnShare) {
                returned.add(fill);
                atHand[fill.blank().index()]++;
                money += fill.blank().cost(fill.length());
            } else {
                kept.add(fill.opened());
            }
        }
        List<Fill> bought = List.of();
        for (int draw = 0; draw < DRAWS; draw++) {
            List<Fill> drawn = buy(blanks, atHand.clone(), money * (1 - 1e-9), returned.size(), partArea, random);
            bought = capacity(drawn) * (1 + 0.02 * random.share()) > capacity(bought) ? drawn : bought;
        }
        double density = partArea / (capacity(kept) + capacity(bought));
        if (bought.isEmpty() || density > Math.min(1 + 1e-9, densest - DARING * Math.log(random.share()))) {
            return Optional.empty();
        }
        return Optional.of(rehouse(returned, bought, kept, random));
    }

    private static List<Fill> buy(
            List<Blank> blanks, int[] atHand, double money, int sheets, double partArea, RandomSource random) {
        List<Fill> bought = new ArrayList<>();
        double greed = 12 * random.share();
        double cheapest = blanks.stream()
                .mapToDouble(Blank::costPerArea)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
        double left = money;
        while (bought.size() < sheets + MOST_EXTRA_SHEETS) {
            double[] odds = new double[blanks.size()];
            boolean affordable = false;
            for (Blank blank : blanks) {
                if (atHand[blank.index()] > 0 && blank.cost(0) < left && left > 1e-3 * money) {
                    odds[blank.index()] =
                            Math.pow(cheapest / Math.max(cheapest / 2, blank.costPerArea()), greed) + 1e-12;
                    affordable = true;
                }
            }
            if (!affordable) {
                break;
            }
            Blank blank = blanks.get(random.weighted(odds));
            double length = blank.length();
            if (blank.stock().isRoll()) {
                double ample = 10 * (partArea / blank.height() + blank.height());
                length = Math.min(
                        Math.min(length, ample), 0.999 * left / blank.stock().cost());
            }
            atHand[blank.index()]--;
            left -= blank.cost(length);
            bought.add(new Fill(blank, length, List.of()));
        }
        return bought;
    }

    private static double capacity(List<Fill> fills) {
        return fills.stream()
                .mapToDouble(fill -> fill.blank().usableArea(fill.length()))
                .sum();
    }

    /** A sheet that is bought back keeps its pieces, and so does one that fits its successor; the rest are strewn. */
    private static List<Fill> rehouse(List<Fill> returned, List<Fill> bought, List<Fill> kept, RandomSource random) {
        List<Fill> homes = new ArrayList<>(kept);
        List<Fill> vacant = new ArrayList<>(bought);
        List<Piece> homeless = new ArrayList<>();
        List<Fill> fullestFirst = new ArrayList<>(returned);
        fullestFirst.sort(Comparator.comparingDouble(fill -> -fill.partArea()));
        for (Fill old : fullestFirst) {
            Optional<Fill> successor = vacant.stream()
                    .filter(home -> home.length() >= old.length()
                            && home.blank().height() >= old.blank().height())
                    .min(Comparator.comparing((Fill home) -> !home.blank().equals(old.blank()))
                            .thenComparingDouble(Fill::room));
            if (successor.isPresent()) {
                vacant.remove(successor.get());
                homes.add(successor.get().withPieces(old.pieces()));
            } else {
                homeless.addAll(old.pieces());
            }
        }
        homes.addAll(vacant);
        return Shuffler.strew(homeless, homes, random);
    }
}
