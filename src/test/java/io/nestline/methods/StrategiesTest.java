package io.nestline.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.bench.PaperOrders;
import io.nestline.engine.Nester;
import io.nestline.engine.Outcome;
import io.nestline.engine.RandomOrders;
import io.nestline.engine.StopRule;
import io.nestline.engine.TypeCache;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.methods.floating.BoxTrial;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategiesTest {
    private static final TypeCache CACHE = new TypeCache(30_000_000);
    private static final List<String> DECODERS = List.of("hull-rows", "feature-match", "bottom-left");

    private static Outcome nest(
            Order order, String strategy, Map<String, ?> parameters, int threads, long evaluations) {
        Outcome outcome = new Nester(CACHE, threads)
                .nest(
                        order,
                        Strategies.named(strategy, parameters),
                        StopRule.afterEvaluations(evaluations),
                        1,
                        found -> assertThat(Verifier.check(order, found.nesting()))
                                .isEmpty());
        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        return outcome;
    }

    static Stream<String> methods() {
        return Strategies.names().stream().skip(1);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 140));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLayoutOfARandomOrderIsValidAndLeavesOutOnlyWhatFindsNoStock(int seed) {
        String strategy = methods().toList().get(seed % (int) methods().count());
        boolean anyStock = strategy.equals("coevolution");
        Order drawn = RandomOrders.any(new Random(seed * 104_729L));
        Order order = new Order(
                drawn.id(),
                drawn.units(),
                drawn.spacing(),
                drawn.margin(),
                drawn.parts().stream().map(part -> part.withFillerQuantity(0)).toList(),
                drawn.stock().stream()
                        .map(stock -> anyStock ? stock : plain(stock))
                        .toList());
        Map<String, ?> parameters = anyStock
                ? Map.of("species", 400, "generations", 20)
                : strategy.equals("evolution-strategy") ? Map.of() : Map.of("decoder", DECODERS.get(seed % 3));

        Nesting nesting = nest(order, strategy, parameters, 1 + seed % 2, anyStock ? 2 : 6)
                .nesting();

        if (order.stock().stream()
                .allMatch(stock -> stock.quantity() == Stock.UNLIMITED && stock.equals(plain(stock)))) {
            assertThat(nesting.unplaced()).allMatch(row -> row.reason().startsWith("Too large"));
        }
    }

    private static Stock plain(Stock stock) {
        StockShape shape = stock.shape() instanceof StockShape.Irregular
                ? new StockShape.Sheet(stock.shape().extentX(), stock.shape().extentY())
                : stock.shape();
        return new Stock(stock.id(), shape, stock.quantity(), stock.cost(), List.of());
    }

    @ParameterizedTest
    @CsvSource({"tabu, 165.8", "annealing, 170.8", "ants, 173.2", "genetic, 179.0"})
    void reachesThePapersHeight(String strategy, double height) {
        Nesting nesting =
                nest(PaperOrders.kendall(), strategy, Map.of(), 1, 20_000).nesting();

        assertThat(nesting.layouts().get(0).usedLength()).isBetween(140.0, height);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void repeatsExactlyAndBettersItsFirstLayout(String strategy) {
        Order order = PaperOrders.threeTypes();
        boolean byPasses = strategy.equals("coevolution");
        Map<String, ?> parameters = byPasses ? Map.of("species", 1000, "generations", 40) : Map.of();
        long evaluations = byPasses ? 5 : 600;

        Nesting nesting = nest(order, strategy, parameters, 1, evaluations).nesting();

        assertThat(nesting)
                .isEqualTo(nest(order, strategy, parameters, 1, evaluations).nesting());
        assertThat(nesting.utilization())
                .isGreaterThan(nest(order, strategy, parameters, 1, 1).nesting().utilization());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void placesHigherPriorityFirstWhenTheStockRunsOut(String strategy) {
        Part urgent = Part.of("urgent", Shape.rectangle(60, 60), 1).withPriority(1);
        Part large = Part.of("large", Shape.rectangle(90, 90), 3);
        Order order = Order.of(
                "scarce",
                List.of(large, urgent),
                List.of(Stock.sheets("sheet", 100, 100).withQuantity(1)));

        Nesting nesting = nest(order, strategy, Map.of(), 1, 1).nesting();

        assertThat(nesting.layouts().get(0).placements())
                .extracting(Placement::part)
                .containsExactly(urgent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull-rows", "feature-match", "bottom-left"})
    void decodersSetSquaresAtExactlyTheirSpacing(String decoder) {
        Order order = Order.of(
                        "squares",
                        List.of(
                                Part.of("square", Shape.rectangle(10, 10), 2),
                                Part.of("twin", Shape.rectangle(10, 10), 1)),
                        List.of(Stock.roll("roll", 36)))
                .withSpacing(2)
                .withMargin(1);

        Nesting nesting =
                nest(order, "annealing", Map.of("decoder", decoder), 1, 200).nesting();

        assertThat(nesting.layouts().get(0).usedLength()).isCloseTo(12, within(1e-3));
    }

    @Test
    void featureMatchingTurnsAFreePartToLieAgainstItsNeighbour() {
        Shape gusset = Shape.polygon(List.of(new Vertex(0, 0), new Vertex(30, 0), new Vertex(0, 40)))
                .placed(Pose.turned(17, false));
        Order order = Order.of(
                "gussets",
                List.of(Part.of("gusset", gusset, 2).withRotations(Rotations.FREE)),
                List.of(Stock.roll("roll", 40)));

        assertThat(nest(order, "islands", Map.of(), 1, 5).nesting().utilization())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void typesAndReevaluationDecideWhatTheCacheSupplies() {
        Function<Map<String, ?>, Long> hits = parameters ->
                nest(PaperOrders.threeTypes(), "annealing", parameters, 1, 2000).sequenceHits();

        // Without cooling, as a search that has come to rest hits either cache.
        assertThat(hits.apply(Map.of("cooling", 1)))
                .isGreaterThan(hits.apply(Map.of("cooling", 1, "cacheKey", "copies")));
        assertThat(hits.apply(Map.of("cacheSize", 0))).isZero();
        assertThat(hits.apply(Map.of("reevaluation", 1))).isZero();
    }

    @Test
    void coevolutionPutsTwelveDiscsInHornsPolygon() {
        Nesting nesting =
                nest(PaperOrders.horn(), "coevolution", Map.of(), 1, 8).nesting();

        assertThat(nesting.layouts().get(0).placements()).hasSize(12);
    }

    @Test
    void skilfulDecodingWastesLessThanAPenaltyAndNeverOverlaps() {
        StopRule stop = StopRule.afterEvaluations(1500);
        for (boolean binary : List.of(true, false)) {
            BoxTrial.Waste skilful = BoxTrial.run(PaperOrders.thirtyShapes(), binary, true, stop, 1);

            assertThat(skilful.waste())
                    .isBetween(
                            0.0,
                            BoxTrial.run(PaperOrders.thirtyShapes(), binary, false, stop, 1)
                                    .waste());
        }
    }

    @Test
    void refusesByNameWhatItCannotHonour() {
        Order order = PaperOrders.horn();
        order = order.withParts(List.of(order.parts().get(0).withQuantity(2001).withFillerQuantity(1)));

        assertThat(Strategies.objections("tabu", order))
                .satisfiesExactly(
                        first -> assertThat(first).contains("fillerQuantity", "disc"),
                        second -> assertThat(second).contains("2001", "2000"),
                        third -> assertThat(third).contains("shape of stock \"p1\""));
        assertThatThrownBy(() -> nest(PaperOrders.horn(), "ants", Map.of(), 1, 1))
                .hasMessageContaining("cannot honour");
        assertThatThrownBy(() -> Strategies.named("ants", Map.of("rho", 2))).hasMessageContaining("rho = 2");
    }
}
