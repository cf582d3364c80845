package io.nestline.bench;

import io.nestline.engine.Nester;
import io.nestline.engine.StopRule;
import io.nestline.engine.Strategy;
import io.nestline.engine.TypeCache;
import io.nestline.methods.Strategies;
import io.nestline.model.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs an experiment's series, verifies each, and prints its tables a row at a time. */
final class Laboratory {
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    private final double seconds;
    private final int seeds;
    private final int threads;
    private final Consumer<String> out;
    private final Set<String> warm = new HashSet<>();
    private final List<Series> faulty = new ArrayList<>();

    Laboratory(double seconds, int seeds, int threads, Consumer<String> out) {
        this.seconds = seconds;
        this.seeds = seeds;
        this.threads = threads;
        this.out = out;
    }

    int seeds() {
        return seeds;
    }

    StopRule clock() {
        return StopRule.after(Duration.ofNanos(Math.round(seconds * 1e9)));
    }

    Series timed(Order order, String strategy, Map<String, ?> parameters) {
        return series(order, strategy, parameters, threads, this::clock);
    }

    /** A time limit, if one was given, cuts the runs off. */
    Series counted(Order order, String strategy, Map<String, ?> parameters, int mostThreads, long evaluations) {
        StopRule count = StopRule.afterEvaluations(evaluations);
        return series(
                order,
                strategy,
                parameters,
                Math.min(threads, mostThreads),
                () -> seconds > 0 ? count.or(clock()) : count);
    }

    private Series series(
            Order order, String name, Map<String, ?> parameters, int threadCount, Supplier<StopRule> stop) {
        Strategy strategy = Strategies.named(name, parameters);
        if (warm.add(name)) {
            new Nester(TypeCache.forHeap(), threadCount)
                    .nest(
                            order,
                            strategy,
                            seconds > 0 ? clock().or(StopRule.after(WARM_UP)) : StopRule.after(WARM_UP),
                            0,
                            found -> {});
        }
        Series series = new Series(
                order.id() + " by " + name,
                IntStream.rangeClosed(1, seeds)
                        .mapToObj(seed ->
                                Trial.run(new Nester(TypeCache.forHeap(), threadCount), order, strategy, stop, seed))
                        .toList());
        if (series.most(trial -> trial.faults().size()) > 0) {
            faulty.add(series);
        }
        return series;
    }

    List<Series> faulty() {
        return faulty;
    }

    void table(String title, String... headings) {
        out.accept(System.lineSeparator() + title.replaceAll("\\p{Cntrl}", " ") + System.lineSeparator());
        out.accept("| " + String.join(" | ", headings) + " |");
        out.accept("|---|" + "--:|".repeat(headings.length - 1));
    }

    void row(String name, double... figures) {
        out.accept(Arrays.stream(figures)
                .mapToObj(figure -> String.format(
                        Locale.ROOT, figure == Math.rint(figure) || figure >= 1000 ? "%.0f" : "%.2f", figure))
                .collect(Collectors.joining(" | ", "| " + name.replaceAll("\\p{Cntrl}", " ") + " | ", " |")));
    }
}
