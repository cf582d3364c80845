package io.nestline.methods.sequence;

import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoders;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Tabu search: it goes to the best of some swaps, better or not, but never back to a recent sequence of types. */
public final class Tabu {
    private static final Parameter.Whole NEIGHBOURS = new Parameter.Whole("neighbours", 30, 1, 100_000);
    private static final Parameter.Whole LIST_SIZE = new Parameter.Whole("listSize", 50, 1, 10_000);

    public static final Method METHOD =
            SequenceMethods.onEachThread("tabu", Decoders.HULL_ROWS, List.of(NEIGHBOURS, LIST_SIZE), Tabu::search);

    private Tabu() {}

    private static void search(Evaluator<?> evaluator, Values values) {
        int[] current = evaluator.firstSequence();
        double record = evaluator.cost(current);
        Deque<Long> recent = new ArrayDeque<>();
        while (!evaluator.isOver()) {
            recent.addFirst(signature(current, evaluator));
            if (recent.size() > values.of(LIST_SIZE)) {
                recent.removeLast();
            }
            int[] chosen = current;
            double least = Double.POSITIVE_INFINITY;
            for (int left = values.of(NEIGHBOURS); left > 0 && !evaluator.isOver(); left--) {
                int[] neighbour = Mutation.SWAP.of(current, evaluator);
                double cost = evaluator.cost(neighbour);
                // Ties can make a known sequence better than ever, and a record lifts the ban.
                if (cost < least && (cost < record || !recent.contains(signature(neighbour, evaluator)))) {
                    least = cost;
                    chosen = neighbour;
                }
            }
            record = Math.min(record, least);
            current = chosen;
        }
    }

    private static long signature(int[] sequence, Evaluator<?> evaluator) {
        long hash = 0;
        for (int copy : sequence) {
            hash = (hash + evaluator.type(copy) + 1) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
