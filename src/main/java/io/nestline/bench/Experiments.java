package io.nestline.bench;

import io.nestline.methods.Strategies;
import io.nestline.methods.floating.BoxTrial;
import io.nestline.model.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each {@link Experiment} runs and prints. */
final class Experiments {
    private static final long CACHE_EVALUATIONS = 50_000;
    private static final int[] CACHE_SIZES = {0, 100, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000};

    /** Thirty generations of eight islands of fifty, and so two migrations that have time to tell. */
    private static final long ISLAND_EVALUATIONS = 12_000;

    private final Laboratory laboratory;

    Experiments(Laboratory laboratory) {
        this.laboratory = laboratory;
    }

    void heights(Order order) {
        laboratory.table(order.id(), "strategy", "height", "spread", "worst", "evaluations", "cache hits %");
        for (String strategy : List.of("tabu", "annealing", "ants", "genetic")) {
            Series runs = laboratory.timed(order, strategy, Map.of());
            laboratory.row(
                    strategy,
                    runs.mean(Trial::usedLength),
                    runs.spread(Trial::usedLength),
                    runs.most(Trial::usedLength),
                    runs.mean(Trial::evaluations),
                    runs.mean(Trial::sequenceHitPercent));
        }
    }

    /** Without re-evaluation, as in the paper: its full cache takes as long as its probability of 0. */
    void cache(Order order) {
        laboratory.table(
                order.id() + ", " + CACHE_EVALUATIONS + " evaluations",
                "entries",
                "types: s",
                "hits %",
                "copies: s",
                "hits %");
        for (int size : CACHE_SIZES) {
            Series typed = annealed(order, Map.of("cacheSize", size, "reevaluation", 0));
            Series untyped = annealed(order, Map.of("cacheSize", size, "reevaluation", 0, "cacheKey", "copies"));
            laboratory.row(
                    String.valueOf(size),
                    typed.mean(Trial::seconds),
                    typed.mean(Trial::sequenceHitPercent),
                    untyped.mean(Trial::seconds),
                    untyped.mean(Trial::sequenceHitPercent));
        }
    }

    void reevaluation(Order order) {
        laboratory.table(
                order.id() + ", " + CACHE_EVALUATIONS + " evaluations", "probability", "s", "height", "spread");
        for (int tenths = 0; tenths <= 10; tenths++) {
            Series runs = annealed(order, Map.of("reevaluation", tenths / 10.0));
            laboratory.row(
                    String.valueOf(tenths / 10.0),
                    runs.mean(Trial::seconds),
                    runs.mean(Trial::usedLength),
                    runs.spread(Trial::usedLength));
        }
    }

    private Series annealed(Order order, Map<String, ?> parameters) {
        return laboratory.counted(order, "annealing", parameters, 1, CACHE_EVALUATIONS);
    }

    void discs(Order order) {
        laboratory.table(order.id(), "seed", "placed", "found after s", "passes");
        int seed = 1;
        for (Trial trial : laboratory.timed(order, "coevolution", Map.of()).trials()) {
            double found = trial.steps().stream()
                    .filter(step -> step.partArea() >= trial.outcome().nesting().partArea())
                    .mapToDouble(Trial.Step::seconds)
                    .min()
                    .orElseThrow();
            laboratory.row(String.valueOf(seed++), trial.placed(), found, trial.evaluations());
        }
    }

    void decoding(Order order) {
        laboratory.table(order.id(), "search", "waste %", "overlap %", "evaluations");
        for (boolean skilful : List.of(false, true)) {
            for (boolean binary : List.of(true, false)) {
                List<BoxTrial.Waste> runs = IntStream.rangeClosed(1, laboratory.seeds())
                        .mapToObj(seed -> BoxTrial.run(order, binary, skilful, laboratory.clock(), seed))
                        .toList();
                laboratory.row(
                        (binary ? "binary GA" : "evolution strategy")
                                + (skilful ? ", skilful decoding" : ", overlap penalty"),
                        100 * runs.stream().collect(Collectors.averagingDouble(BoxTrial.Waste::waste)),
                        100 * runs.stream().collect(Collectors.averagingDouble(BoxTrial.Waste::overlap)),
                        runs.stream().collect(Collectors.averagingLong(BoxTrial.Waste::evaluations)));
            }
        }
    }

    void islands(Order order) {
        laboratory.table(
                order.id() + ", " + ISLAND_EVALUATIONS + " evaluations", "setting", "utilisation %", "spread", "s");
        islandRow("uobx, swap, grid", order, Map.of());
        for (String crossover : List.of("pmx", "obx", "cx")) {
            islandRow(crossover, order, Map.of("crossover", crossover));
        }
        islandRow("scramble", order, Map.of("mutation", "scramble"));
        islandRow("ring", order, Map.of("topology", "ring"));
        islandRow("twice the parts", order.times(2), Map.of());
    }

    private void islandRow(String name, Order order, Map<String, ?> parameters) {
        Series runs = laboratory.counted(order, "islands", parameters, Integer.MAX_VALUE, ISLAND_EVALUATIONS);
        laboratory.row(name, runs.mean(Trial::netPercent), runs.spread(Trial::netPercent), runs.mean(Trial::seconds));
    }

    void strategies(List<Order> orders) {
        Stream<String> headings = Stream.of(
                        Stream.of("strategy"), orders.stream().map(Order::id), Stream.of("mean"))
                .flatMap(Function.identity());
        laboratory.table("Net utilisation in percent", headings.toArray(String[]::new));
        for (String strategy : Strategies.names()) {
            strategyRow(strategy, orders, strategy, Map.of());
        }
        strategyRow(
                "annealing, bottom-left",
                orders,
                "annealing",
                Map.of("decoder", "bottom-left", "start", "largest-first"));
    }

    private void strategyRow(String name, List<Order> orders, String strategy, Map<String, ?> parameters) {
        double[] figures = orders.stream()
                .mapToDouble(
                        order -> laboratory.timed(order, strategy, parameters).mean(Trial::netPercent))
                .toArray();
        laboratory.row(
                name,
                DoubleStream.concat(Arrays.stream(figures), Arrays.stream(figures).average().stream())
                        .toArray());
    }
}
