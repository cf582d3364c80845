package io.nestline.bench;

import io.nestline.model.Order;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The experiments of the five papers, and the comparison of all strategies. docs/methods.md has their results. */
public enum Experiment {
    HEIGHTS(10, 10),
    CACHE(0, 3),
    REEVALUATION(0, 5),
    DISCS(10, 10),
    DECODING(10, 3),
    ISLANDS(0, 3),
    STRATEGIES(10, 1);

    /** 0 where the runs are budgeted in evaluations. */
    private final double seconds;

    private final int seeds;

    Experiment(double seconds, int seeds) {
        this.seconds = seconds;
        this.seeds = seeds;
    }

    /**
     * Prints Markdown tables, and returns the series that had a fault. Orders, a time or seeds that are given replace
     * the experiment's own.
     *
     * @throws IllegalArgumentException if it needs orders, or a strategy cannot honour one
     */
    public List<Series> run(
            List<Order> orders,
            @Nullable Double givenSeconds,
            @Nullable Integer givenSeeds,
            int threads,
            Consumer<String> out) {
        Laboratory laboratory = new Laboratory(
                Objects.requireNonNullElse(givenSeconds, seconds),
                Objects.requireNonNullElse(givenSeeds, seeds),
                threads,
                out);
        Experiments experiments = new Experiments(laboratory);
        List<Order> chosen = orders.isEmpty() ? List.of(ownOrder()) : orders;
        switch (this) {
            case HEIGHTS -> chosen.forEach(experiments::heights);
            case CACHE -> chosen.forEach(experiments::cache);
            case REEVALUATION -> chosen.forEach(experiments::reevaluation);
            case DISCS -> chosen.forEach(experiments::discs);
            case DECODING -> chosen.forEach(experiments::decoding);
            case ISLANDS -> chosen.forEach(experiments::islands);
            case STRATEGIES -> experiments.strategies(chosen);
        }
        return laboratory.faulty();
    }

    private Order ownOrder() {
        return switch (this) {
            case HEIGHTS, REEVALUATION -> PaperOrders.kendall();
            case CACHE -> PaperOrders.threeTypes();
            case DISCS -> PaperOrders.horn();
            case DECODING -> PaperOrders.thirtyShapes();
            case ISLANDS -> PaperOrders.plates();
            case STRATEGIES ->
                throw new IllegalArgumentException(
                        "This experiment has no order of its own. Name the orders to compare on.");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
