package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * The revised simplex method for least cost with {@code Ax = b, x >= 0}, where columns are sparse and keep coming. Each
 * solution starts from the last one's basis, whose inverse is kept whole. For one thread.
 */
final class Simplex {
    @SuppressWarnings("ArrayRecordComponent")
    private record Column(double cost, int[] rows, double[] entries) {}

    /** Costs are about 1. A column that gains less than this is not worth a pivot. */
    private static final double LEAST_GAIN = 1e-7;

    /** Dividing by less would blow up the rounding in the basis. */
    private static final double LEAST_PIVOT = 1e-7;

    /** Columns kept for the next pivots. More choose better, and are dearer to price. */
    private static final int CANDIDATES = 60;

    /** Arithmetic that takes about as long as the overlap search takes for one evaluation. */
    private static final int STEPS_PER_EVALUATION = 200;

    private final int size;
    private final List<Column> columns = new ArrayList<>();
    private final double[][] inverse;
    private final int[] basis;
    private final double[] values;
    private final double[] duals;
    private final double[] direction;
    private final int[] candidates = new int[CANDIDATES];
    private int scanned;
    private long steps;

    /** Starts with one unit column for each row, numbered as the rows are, at the given costs. */
    Simplex(double[] totals, double[] unitCosts) {
        size = totals.length;
        inverse = new double[size][size];
        basis = new int[size];
        values = totals.clone();
        duals = unitCosts.clone();
        direction = new double[size];
        for (int row = 0; row < size; row++) {
            inverse[row][row] = 1;
            basis[row] = add(unitCosts[row], new int[] {row}, new double[] {1});
        }
    }

    /** Returns the column's number. */
    int add(double cost, int[] rows, double[] entries) {
        columns.add(new Column(cost, rows, entries));
        return columns.size() - 1;
    }

    /** If the budget runs out first, the solution is still feasible. */
    void solve(Budget budget) {
        for (int found = shortlist(); found > 0; found = shortlist()) {
            for (int pivots = 0; pivots < found; pivots++) {
                int entering = bestOf(found);
                if (entering < 0) {
                    break;
                }
                if (!pivot(entering)) {
                    return;
                }
            }
            long evaluations = 1 + steps / STEPS_PER_EVALUATION;
            steps = 0;
            if (budget.spend(evaluations) >= 1) {
                return;
            }
        }
    }

    /** The best column of each of several stretches of the list, which is cheaper than the best of all each time. */
    private int shortlist() {
        int count = columns.size();
        int stretch = Math.max(1, Math.min(40, count / CANDIDATES));
        int found = 0;
        for (int left = count; left > 0 && found < CANDIDATES; ) {
            double most = LEAST_GAIN;
            for (int end = Math.max(0, left - stretch); left > end; left--) {
                scanned = (scanned == 0 ? count : scanned) - 1;
                double gain = gain(scanned);
                if (gain > most) {
                    most = gain;
                    candidates[found] = scanned;
                }
            }
            found += most > LEAST_GAIN ? 1 : 0;
        }
        return found;
    }

    private int bestOf(int found) {
        int best = -1;
        double most = LEAST_GAIN;
        for (int at = 0; at < found; at++) {
            double gain = gain(candidates[at]);
            if (gain > most) {
                most = gain;
                best = candidates[at];
            }
        }
        return best;
    }

    private double gain(int number) {
        Column column = columns.get(number);
        double gain = -column.cost;
        for (int at = 0; at < column.rows.length; at++) {
            gain += duals[column.rows[at]] * column.entries[at];
        }
        steps += 4L * column.rows.length + 8;
        return gain;
    }

    /** Returns false if no row limits the column, which with costs of 0 or more only rounding can bring about. */
    private boolean pivot(int entering) {
        Column column = columns.get(entering);
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            double entry = 0;
            for (int at = 0; at < column.rows.length; at++) {
                entry += inverse[row][column.rows[at]] * column.entries[at];
            }
            direction[row] = entry;
            // Of rows that tie at zero, the slack picks the one with the largest entry, which rounds least.
            if (entry > LEAST_PIVOT && (values[row] + 1e-11) / entry < least) {
                least = (values[row] + 1e-11) / entry;
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double gain = gain(entering);
        double[] pivotRow = inverse[leaving];
        double scale = 1 / direction[leaving];
        double amount = values[leaving] * scale;
        for (int at = 0; at < size; at++) {
            pivotRow[at] *= scale;
            duals[at] -= gain * pivotRow[at];
        }
        for (int row = 0; row < size; row++) {
            if (row != leaving && Math.abs(direction[row]) > 1e-13) {
                subtract(inverse[row], direction[row], pivotRow);
                values[row] = Math.max(0, values[row] - amount * direction[row]);
                steps += size / 2;
            }
        }
        values[leaving] = amount;
        basis[leaving] = entering;
        steps += 2L * size * column.rows.length;
        return true;
    }

    private static void subtract(double[] from, double times, double[] row) {
        for (int at = 0; at < from.length; at++) {
            from[at] -= times * row[at];
        }
    }

    int size() {
        return size;
    }

    /** The number of the column that is basic in a row. */
    int basic(int row) {
        return basis[row];
    }

    /** The value of that column. */
    double value(int row) {
        return values[row];
    }

    double dual(int row) {
        return duals[row];
    }

    double cost() {
        double cost = 0;
        for (int row = 0; row < size; row++) {
            cost += values[row] * columns.get(basis[row]).cost;
        }
        return cost;
    }
}
