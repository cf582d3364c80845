package io.nestline.methods.sequence;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoders;
import io.nestline.methods.decoder.HullFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Burke and Kendall's ant system. An ant starts on each copy, and is drawn on by trails and by how well parts pair. */
public final class Ants {
    private static final Parameter.Real ALPHA = new Parameter.Real("alpha", 1, 0, 10);
    private static final Parameter.Real BETA = new Parameter.Real("beta", 20, 0, 50);
    private static final Parameter.Real RHO = new Parameter.Real("rho", 0.5, 0, 1);
    private static final Parameter.Real Q = new Parameter.Real("q", 100, 0.001, 1e6);

    public static final Method METHOD = SequenceMethods.onEachThread(
            "ants",
            Decoders.HULL_ROWS,
            List.of(ALPHA, BETA, RHO, Q),
            (evaluator, values) -> new Ants(evaluator, values).search());

    /** Keeps an edge that no ant takes from evaporating to nothing, and a layout without waste from an endless trail. */
    private static final float LEAST = 1e-6f;

    private final Evaluator<?> evaluator;
    private final Values values;
    private final HullFit fit;
    private final int copies;

    /** From each copy to each. */
    private final float[][] trails;

    /** Visibility to the power of beta, from each type to each; 0 until it is first needed. */
    private final double[][] appeal;

    private Ants(Evaluator<?> evaluator, Values values) {
        this.evaluator = evaluator;
        this.values = values;
        Catalogue catalogue = evaluator.workshop().catalogue();
        fit = new HullFit(catalogue.spacing());
        copies = evaluator.workshop().copies();
        trails = new float[copies][copies];
        Arrays.stream(trails).forEach(row -> Arrays.fill(row, 1));
        appeal = new double[catalogue.kinds().size()][0];
    }

    private void search() {
        // The first layout need not wait for the visibility of every pair.
        evaluator.cost(evaluator.firstSequence());
        while (!evaluator.isOver()) {
            List<Population.Member> tours = new ArrayList<>();
            for (int start = 0; start < copies && !evaluator.isOver(); start++) {
                tour(start).ifPresent(tour -> tours.add(new Population.Member(tour, evaluator.cost(tour))));
            }
            layTrails(tours);
        }
    }

    /** Empty if the search ends on the way. */
    private Optional<int[]> tour(int start) {
        int[] tour = IntStream.range(0, copies).toArray();
        tour[start] = 0;
        tour[0] = start;
        double alpha = values.of(ALPHA);
        for (int at = 1; at < copies; at++) {
            if (evaluator.isOver()) {
                return Optional.empty();
            }
            int from = tour[at - 1];
            double[] odds = new double[copies - at];
            for (int next = at; next < copies; next++) {
                double trail = trails[from][tour[next]];
                odds[next - at] = (alpha == 1 ? trail : Math.pow(trail, alpha)) * appeal(from, tour[next]);
            }
            int drawn = at + evaluator.random().weighted(odds);
            int copy = tour[drawn];
            tour[drawn] = tour[at];
            tour[at] = copy;
        }
        return Optional.of(tour);
    }

    private double appeal(int from, int to) {
        Kind first = evaluator.workshop().typeOf(from);
        Kind second = evaluator.workshop().typeOf(to);
        if (appeal[first.index()].length == 0) {
            appeal[first.index()] = new double[appeal.length];
        }
        double[] row = appeal[first.index()];
        if (row[second.index()] == 0) {
            row[second.index()] = Math.max(1e-200, Math.pow(fit.snugness(first, second), values.of(BETA)));
        }
        return row[second.index()];
    }

    private void layTrails(List<Population.Member> tours) {
        float persistence = (float) values.of(RHO);
        for (float[] row : trails) {
            for (int to = 0; to < copies; to++) {
                row[to] = Math.max(LEAST, persistence * row[to]);
            }
        }
        for (Population.Member tour : tours) {
            float laid = (float) (values.of(Q) / Math.max(LEAST, tour.cost()));
            for (int at = 1; at < copies; at++) {
                trails[tour.sequence()[at - 1]][tour.sequence()[at]] += laid;
            }
        }
    }
}
