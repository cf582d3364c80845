package io.nestline.methods.sequence;

import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoders;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The island genetic algorithm of Uday, Goodman and Debnath. The islands are spread over the search's threads. */
public final class Islands {
    /** Who sends migrants to whom. */
    enum Topology {
        /** The single best goes to the next island. */
        RING,
        /** Two columns, each a ring that passes a tenth both ways, and joined only at their first islands. */
        GRID;

        List<Integer> neighbours(int island, int count) {
            if (this == RING) {
                return List.of((island + 1) % count);
            }
            int half = count / 2;
            int first = island < half ? 0 : half;
            int height = island < half ? half : count - half;
            int row = island - first;
            return IntStream.of(
                            first + (row + 1) % height,
                            first + (row + height - 1) % height,
                            row == 0 ? half - first : island)
                    .filter(neighbour -> neighbour != island)
                    .distinct()
                    .boxed()
                    .toList();
        }
    }

    private static final Parameter.Whole ISLANDS = new Parameter.Whole("islands", 8, 2, 64);
    private static final Parameter.Choice TOPOLOGY = Parameter.Choice.of("topology", Topology.GRID);
    private static final Parameter.Whole INTERVAL = new Parameter.Whole("migrationInterval", 10, 1, 1_000_000);
    private static final Parameter.Real CROWDING = new Parameter.Real("crowding", 0.1, 0, 1);
    private static final Parameter.Real INCEST_REDUCTION = new Parameter.Real("incestReduction", 0.1, 0, 1);
    private static final double GRID_MIGRANTS = 0.1;

    public static final Method METHOD = SequenceMethods.acrossThreads(
            "islands",
            Decoders.FEATURE_MATCH,
            Stream.concat(
                            Stream.of(ISLANDS, TOPOLOGY, INTERVAL, CROWDING, INCEST_REDUCTION),
                            Population.PARAMETERS.stream())
                    .toList(),
            Islands::search);

    private Islands() {}

    private static void search(List<Evaluator<?>> evaluators, Values values) {
        Workshop workshop = evaluators.get(0).workshop();
        int count = values.of(ISLANDS);
        int threads = Math.min(evaluators.size(), count);
        List<Population> islands = IntStream.range(0, count)
                .mapToObj(island -> new Population(
                        evaluators.get(island % threads), values, values.of(CROWDING), values.of(INCEST_REDUCTION)))
                .toList();
        while (!workshop.isOver()) {
            workshop.onThreads(threads, thread -> {
                for (int generation = 0; generation < values.of(INTERVAL) && !workshop.isOver(); generation++) {
                    for (int island = thread; island < count; island += threads) {
                        islands.get(island).breed();
                    }
                }
            });
            migrate(islands, values.of(TOPOLOGY, Topology.class));
        }
    }

    private static void migrate(List<Population> islands, Topology topology) {
        List<List<Population.Member>> arrivals = new ArrayList<>();
        islands.forEach(island -> arrivals.add(new ArrayList<>()));
        for (int island = 0; island < islands.size(); island++) {
            List<Population.Member> migrants = islands.get(island).best(topology == Topology.GRID ? GRID_MIGRANTS : 0);
            topology.neighbours(island, islands.size())
                    .forEach(neighbour -> arrivals.get(neighbour).addAll(migrants));
        }
        for (int island = 0; island < islands.size(); island++) {
            islands.get(island).welcome(arrivals.get(island));
        }
    }
}
