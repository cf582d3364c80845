package io.nestline.methods.sequence;

import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoders;
import java.util.List;

/** Simulated annealing over swaps, cooled geometrically over the whole budget. */
public final class Annealing {
    private static final Parameter.Real ACCEPTANCE = new Parameter.Real("initialAcceptance", 0.3, 0.001, 0.999);
    private static final Parameter.Real COOLING = new Parameter.Real("cooling", 0.001, 1e-6, 1);

    public static final Method METHOD = SequenceMethods.onEachThread(
            "annealing", Decoders.HULL_ROWS, List.of(ACCEPTANCE, COOLING), Annealing::search);

    /** Decoders' costs differ in scale, so the temperature is set by the mean of this many first steps uphill. */
    private static final int SOUNDINGS = 30;

    private Annealing() {}

    private static void search(Evaluator<?> evaluator, Values values) {
        int[] current = evaluator.firstSequence();
        double cost = evaluator.cost(current);
        double rises = 0;
        int soundings = 0;
        while (!evaluator.isOver()) {
            int[] neighbour = Mutation.SWAP.of(current, evaluator);
            double tried = evaluator.cost(neighbour);
            if (tried > cost && soundings < SOUNDINGS) {
                rises += tried - cost;
                soundings++;
            }
            double hottest = rises / Math.max(1, soundings) / -Math.log(values.of(ACCEPTANCE));
            double temperature =
                    hottest * Math.pow(values.of(COOLING), evaluator.workshop().spent());
            if (tried <= cost || evaluator.random().share() < Math.exp((cost - tried) / temperature)) {
                current = neighbour;
                cost = tried;
            }
        }
    }
}
