package io.nestline.engine.plan;

import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is optimised, in order: the area placed at each priority from the top, the cost, and the last sheet's length. */
final class Score {
    /** Sums of the same numbers in another order differ by less than this. */
    private static final double ROUNDING = 1e-11;

    private final Map<Double, Double> areaByPriority = new TreeMap<>();
    private double cost;
    private double lastLength;
    private double freeLength;

    void addParts(Part part, double area) {
        areaByPriority.merge(part.priority(), area, Double::sum);
    }

    /** Sheets are added in the order of cutting. */
    void addSheet(Stock stock, double usedLength) {
        cost += stock.cost() * (stock.isRoll() ? usedLength : 1);
        // Giving up a sheet that costs nothing must count as a gain too, though the one before it is used further.
        lastLength = stock.cost() == 0 ? freeLength + usedLength : usedLength;
        freeLength += stock.cost() == 0
                ? (stock.isRoll() ? usedLength : stock.shape().bounds().width())
                : 0;
    }

    double cost() {
        return cost;
    }

    boolean isBetterThan(Score other) {
        int order = compareStock(other);
        return order != 0 ? order < 0 : lastLength < other.lastLength;
    }

    double lastLength() {
        return lastLength;
    }

    /** By the parts that are placed and then by the cost: negative if this is the better. */
    int compareStock(Score other) {
        TreeSet<Double> priorities = new TreeSet<>(Comparator.<Double>reverseOrder());
        priorities.addAll(areaByPriority.keySet());
        priorities.addAll(other.areaByPriority.keySet());
        for (Double priority : priorities) {
            double own = areaByPriority.getOrDefault(priority, 0.0);
            double theirs = other.areaByPriority.getOrDefault(priority, 0.0);
            if (differ(own, theirs)) {
                return Double.compare(theirs, own);
            }
        }
        return differ(cost, other.cost) ? Double.compare(cost, other.cost) : 0;
    }

    private static boolean differ(double first, double second) {
        return Math.abs(first - second) > ROUNDING * Math.max(first, second);
    }
}
