package io.nestline.methods.sequence;

import io.nestline.methods.Method;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoders;

/** A plain generational genetic algorithm on one population. */
public final class Genetic {
    public static final Method METHOD =
            SequenceMethods.onEachThread("genetic", Decoders.HULL_ROWS, Population.PARAMETERS, Genetic::search);

    private Genetic() {}

    private static void search(Evaluator<?> evaluator, Values values) {
        Population population = new Population(evaluator, values, 0, 0);
        while (!evaluator.isOver()) {
            population.breed();
        }
    }
}
