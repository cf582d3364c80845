package io.nestline.bench;

import io.nestline.model.Order;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The experiments of the five papers, and the comparison of all strategies. docs/methods.md has their results. */
public enum Experiment {
    HEIGHTS(PaperOrders::kendall, 10, 10, Experiments::heights),
    CACHE(PaperOrders::threeTypes, 0, 3, Experiments::cache),
    REEVALUATION(PaperOrders::kendall, 0, 5, Experiments::reevaluation),
    DISCS(PaperOrders::horn, 10, 10, Experiments::discs),
    DECODING(PaperOrders::thirtyShapes, 10, 3, Experiments::decoding),
    ISLANDS(PaperOrders::plates, 0, 3, Experiments::islands),
    STRATEGIES(
            () -> {
                throw new IllegalArgumentException(
                        "This experiment has no order of its own. Name the orders to compare on.");
            },
            10,
            1,
            Experiments::strategies);

    @SuppressWarnings("ImmutableEnumChecker") // Method references to static methods.
    private final Supplier<Order> ownOrder;

    /** 0 where the runs are budgeted in evaluations. */
    private final double seconds;

    private final int seeds;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiConsumer<Laboratory, List<Order>> procedure;

    Experiment(Supplier<Order> ownOrder, double seconds, int seeds, BiConsumer<Laboratory, List<Order>> procedure) {
        this.ownOrder = ownOrder;
        this.seconds = seconds;
        this.seeds = seeds;
        this.procedure = procedure;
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
        procedure.accept(laboratory, orders.isEmpty() ? List.of(ownOrder.get()) : orders);
        return laboratory.faulty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
