package io.nestline.engine.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** A seeded programme of the form that patterns give, for our simplex and for ojAlgo's. */
final class CoveringProblem {
    private static final double SHORTFALL_COST = 2;

    static {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final double[] totals;
    private final List<int[]> rows = new ArrayList<>();
    private final List<double[]> entries = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    CoveringProblem(Random random, int items, int patterns) {
        totals = random.ints(items, 1, 40).asDoubleStream().toArray();
        for (int pattern = 0; pattern < patterns; pattern++) {
            int[] held = random.ints(2 + random.nextInt(5), 0, items).distinct().toArray();
            double[] copies = random.ints(held.length, 1, 3).asDoubleStream().toArray();
            rows.add(held);
            entries.add(copies);
            costs.add(Arrays.stream(copies).sum() * (0.1 + 0.02 * random.nextDouble()));
        }
    }

    /** Solves it again after each batch of columns, as column generation does, and returns the last cost. */
    double bySimplex(int batch) {
        double[] shortfall = new double[totals.length];
        Arrays.fill(shortfall, SHORTFALL_COST);
        Simplex simplex = new Simplex(totals, shortfall);
        for (int row = 0; row < totals.length; row++) {
            simplex.add(0, new int[] {row}, new double[] {-1});
        }
        for (int column = 0; column < costs.size(); column++) {
            simplex.add(costs.get(column), rows.get(column), entries.get(column));
            if ((column + 1) % batch == 0 || column == costs.size() - 1) {
                simplex.solve(evaluations -> 0);
            }
        }
        return simplex.cost();
    }

    double byLibrary(int batch) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> covers = new ArrayList<>();
        for (double total : totals) {
            Expression cover = model.addExpression().lower(total);
            covers.add(cover.set(model.addVariable().lower(0).weight(SHORTFALL_COST), 1));
        }
        double cost = Double.NaN;
        for (int column = 0; column < costs.size(); column++) {
            Variable times = model.addVariable().lower(0).weight(costs.get(column));
            for (int at = 0; at < rows.get(column).length; at++) {
                covers.get(rows.get(column)[at]).set(times, entries.get(column)[at]);
            }
            if ((column + 1) % batch == 0 || column == costs.size() - 1) {
                cost = model.copy().minimise().getValue();
            }
        }
        return cost;
    }
}
