package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The linear programme of a remainder: how often to cut each pattern, in fractions, at the least cost. */
final class Programme {
    record Use(Pattern pattern, double times) {}

    /** With unequal totals few pivots stall. This much of a copy is far below what rounding to sheets can see. */
    private static final double PERTURBATION = 1e-6;

    /** Where the stock is short, an area left out costs this many times the dearest stock of that area. */
    private static final double SHORTFALL_PRICE = 50;

    private final int[] wanted;
    private final int[] rowOfItem;
    private final int[] rowOfBlank;
    private final Remainder remainder;
    private final double unit;
    private final Simplex simplex;
    private final List<Pattern> patterns = new ArrayList<>();
    private final int firstPattern;

    /** @param scarce whether copies may have to be left out; then their areas and priorities say which */
    Programme(Remainder remainder, boolean scarce, RandomSource random) {
        this.remainder = remainder;
        Demand demand = remainder.demand();
        wanted = remainder.wanted().clone();
        List<Blank> sheets = remainder.sheetsAtHand();
        double dearest =
                sheets.stream().mapToDouble(blank -> blank.cost(0)).max().orElse(0);
        unit = dearest > 0 ? dearest : 1;
        double perArea = sheets.stream()
                .mapToDouble(blank -> cost(blank) / blank.usableArea(blank.length()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        rowOfItem = new int[wanted.length];
        rowOfBlank = new int[demand.catalogue().blanks().size()];
        Arrays.fill(rowOfBlank, -1);
        double[] totals = new double[wanted.length + sheets.size()];
        double[] costs = new double[totals.length];
        int rows = 0;
        for (int item = 0; item < wanted.length; item++) {
            rowOfItem[item] = wanted[item] > 0 ? rows : -1;
            if (wanted[item] > 0) {
                totals[rows] = wanted[item] - PERTURBATION * random.share();
                costs[rows++] = scarce ? SHORTFALL_PRICE * perArea * demand.loss(item) : 2;
            }
        }
        int itemRows = rows;
        int copies = Arrays.stream(wanted).sum();
        for (Blank blank : sheets) {
            if (remainder.atHand(blank) < copies) {
                rowOfBlank[blank.index()] = rows;
                totals[rows++] = remainder.atHand(blank);
            }
        }
        simplex = new Simplex(Arrays.copyOf(totals, rows), Arrays.copyOf(costs, rows));
        for (int row = 0; row < itemRows; row++) {
            // A copy too many is simply not cut.
            simplex.add(0, new int[] {row}, new double[] {-1});
        }
        firstPattern = rows + itemRows;
    }

    /** Free stock counts a little, so that no more of it is cut than is needed. */
    private double cost(Blank blank) {
        return Math.max(1e-3, blank.cost(0) / unit);
    }

    /** A pattern with nothing that is wanted, or on stock that has run out, is passed over. */
    void add(Pattern pattern) {
        Counts counts = pattern.counts();
        int[] rows = new int[counts.size() + 1];
        double[] entries = new double[rows.length];
        int size = 0;
        for (int at = 0; at < counts.size(); at++) {
            if (wanted[counts.item(at)] > 0) {
                rows[size] = rowOfItem[counts.item(at)];
                entries[size++] = Math.min(counts.copies(at), wanted[counts.item(at)]);
            }
        }
        if (size == 0 || remainder.atHand(pattern.blank()) == 0) {
            return;
        }
        if (rowOfBlank[pattern.blank().index()] >= 0) {
            rows[size] = rowOfBlank[pattern.blank().index()];
            entries[size++] = 1;
        }
        simplex.add(cost(pattern.blank()), Arrays.copyOf(rows, size), Arrays.copyOf(entries, size));
        patterns.add(pattern);
    }

    void solve(Budget budget) {
        simplex.solve(budget);
    }

    /** In the order's money. */
    double cost() {
        return simplex.cost() * unit;
    }

    /** What a copy of each item is worth, in the units of {@link #price}. */
    double[] prices() {
        double[] prices = new double[wanted.length];
        Arrays.setAll(prices, item -> rowOfItem[item] < 0 ? 0 : Math.max(0, simplex.dual(rowOfItem[item])));
        return prices;
    }

    /** What a new pattern on this stock must be worth to lower the cost. */
    double price(Blank blank) {
        return cost(blank) - (rowOfBlank[blank.index()] < 0 ? 0 : simplex.dual(rowOfBlank[blank.index()]));
    }

    /** The patterns of the solution, the most used first. */
    List<Use> uses() {
        List<Use> uses = new ArrayList<>();
        for (int row = 0; row < simplex.size(); row++) {
            if (simplex.basic(row) >= firstPattern && simplex.value(row) > 1e-4) {
                uses.add(new Use(patterns.get(simplex.basic(row) - firstPattern), simplex.value(row)));
            }
        }
        uses.sort(Comparator.comparingDouble(use -> -use.times));
        return uses;
    }
}
