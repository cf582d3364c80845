package io.nestline.model;

import java.util.List;

/** Finds the least that whole sheets can cost from an amount upwards. */
final class SheetSums {
    /** With more ways to combine the sheets than this, their sums lie so close that the amount itself will do. */
    private static final int MOST_STEPS = 100_000;

    private final List<Stock> dearestFirst;
    private int steps;
    private double least = Double.POSITIVE_INFINITY;

    SheetSums(List<Stock> dearestFirst) {
        this.dearestFirst = dearestFirst;
    }

    /** The amount itself if all the sheets together cost less. */
    double leastFrom(double amount) {
        add(0, 0, amount);
        return steps > MOST_STEPS || Double.isInfinite(least) ? amount : least;
    }

    private void add(int next, double sum, double amount) {
        if (sum >= amount) {
            least = Math.min(least, sum);
        } else if (next < dearestFirst.size() && dearestFirst.get(next).cost() > 0) {
            Stock stock = dearestFirst.get(next);
            long most = (long) Math.min(stock.quantity(), Math.ceil((amount - sum) / stock.cost()));
            long fewest = next == dearestFirst.size() - 1 ? most : 0;
            for (long count = most; count >= fewest && ++steps <= MOST_STEPS; count--) {
                add(next + 1, sum + count * stock.cost(), amount);
            }
        }
    }
}
