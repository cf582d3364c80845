package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import io.nestline.model.StockBound;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders of many sheets, whose least stock is known. */
class WholeOrderTest {
    private static final long EVALUATIONS = 20_000_000;

    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    private static Outcome search(Order order, long evaluations) {
        Outcome outcome =
                new Nester(new TypeCache(50_000_000), 1).nest(order, StopRule.afterEvaluations(evaluations), 1);
        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        assertThat(outcome.nesting().unplaced()).isEmpty();
        return outcome;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sheetsOfPanelsThatAreWantedInUnequalNumbersAreFoundAgain(int seed) {
        Random random = new Random(seed);
        List<Part> parts = new ArrayList<>(Jigsaws.parts("a", Jigsaws.panels(random, 6, 4), 37));
        parts.addAll(Jigsaws.parts("b", Jigsaws.panels(random, 7, 4), 20));
        Order order = Order.of("cabinets", parts, List.of(Jigsaws.SHEET))
                .withSpacing(4)
                .withGuillotine(seed % 2 == 0);

        Nesting nesting = search(order, 3_000_000).nesting();

        assertThat(nesting.sheets()).isEqualTo(57);
        assertThat(StockBound.of(order).sheets()).isEqualTo(57);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void slantedJigsawsInQuantityAreSolvedAndTheSearchStopsThere(int seed) {
        Random random = new Random(seed);
        Rotations turns = List.of(Rotations.of(0), Rotations.QUARTER_TURNS, Rotations.FREE)
                .get(seed % 3);
        List<Part> parts = new ArrayList<>(Jigsaws.parts("a", Jigsaws.shards(random, 12), 40));
        parts.addAll(Jigsaws.parts("b", Jigsaws.shards(random, 9), 23));
        parts.replaceAll(part -> part.withRotations(turns));

        Outcome outcome = search(Order.of("jigsaws", parts, List.of(Jigsaws.SHEET)), EVALUATIONS);

        assertThat(outcome.nesting().layouts()).extracting(Layout::repeat).containsExactlyInAnyOrder(40, 23);
        assertThat(outcome.evaluations()).isLessThan(EVALUATIONS / 10);
    }

    @Test
    void aKitThatIsWantedManyTimesComesCloseToItsOwnSheetRepeated() {
        // With room to spare, the pieces tile nothing, and only a search by overlap gets them onto one sheet.
        Stock roomy = Stock.sheets("roomy", 1260, 840);
        int sheets = 0;
        for (int seed = 3; seed <= 4; seed++) {
            Order kit = Order.of("kit", Jigsaws.parts("a", Jigsaws.shards(new Random(seed), 7), 1), List.of(roomy));
            sheets += search(kit.withSpacing(2).times(50), 9_000_000).nesting().sheets();
        }

        assertThat(sheets).isLessThanOrEqualTo(104);
    }

    @Test
    void awkwardShapesAreTakenEarlyWhenThePricesSaySo() {
        // Two brackets fill a sheet but for one tile, and nine tiles fill one wholly, which leaves brackets alone.
        Shape bracket = Shape.polygon(List.of(
                new Vertex(0, 0),
                new Vertex(300, 0),
                new Vertex(300, 100),
                new Vertex(100, 100),
                new Vertex(100, 200),
                new Vertex(0, 200)));
        List<Part> parts = List.of(Part.of("bracket", bracket, 62), Part.of("tile", Shape.rectangle(97, 97), 49));

        Nesting nesting = search(Order.of("brackets", parts, List.of(Stock.sheets("sheet", 304, 304))), 4_000_000)
                .nesting();

        assertThat(nesting.sheets()).isEqualTo(33);
    }

    @Test
    void linesOfOneCopyEachArePlannedTogetherAndKeepTheirNames() {
        List<Part> parts = IntStream.range(0, 330)
                .mapToObj(door -> Part.of("door " + door, Shape.rectangle(300, 200), 1))
                .toList();

        assertThat(search(Order.of("doors", parts, List.of(Stock.sheets("board", 1000, 700))), 400_000)
                        .nesting()
                        .sheets())
                .isEqualTo(30);
    }

    @Test
    void atEqualCostOneLayoutIsPreferredToSeveral() {
        List<Part> parts = List.of(
                Part.of("side", Shape.rectangle(700, 500), 24),
                Part.of("shelf", Shape.rectangle(450, 260), 36),
                Part.of("rail", Shape.rectangle(600, 90), 12));

        Nesting nesting = search(Order.of("racks", parts, List.of(Stock.sheets("board", 1500, 800))), 3_000_000)
                .nesting();

        assertThat(nesting.layouts()).extracting(Layout::repeat).containsExactly(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allowingMoreTurnsCostsNoSheet(int seed) {
        Random random = new Random(seed);
        Shape panel = Shape.rectangle(40 + random.nextInt(200), 40 + random.nextInt(200));
        int grid = (1204 / ((int) panel.bounds().width() + 4))
                * (804 / ((int) panel.bounds().height() + 4));

        for (Rotations turns : List.of(Rotations.of(0), Rotations.QUARTER_TURNS, Rotations.FREE)) {
            Part part = Part.of("panel", panel, 3 * grid).withRotations(turns);
            assertThat(search(
                                    Order.of("grid", List.of(part), List.of(Jigsaws.SHEET))
                                            .withSpacing(4),
                                    300_000)
                            .nesting()
                            .sheets())
                    .isLessThanOrEqualTo(3);
        }
    }

    @Test
    void aStripThatWasCutUpIsPutTogetherAgain() {
        List<Shape> panels = Jigsaws.panels(new Random(2), 14, 0);
        Order order = Order.of("strip", Jigsaws.parts("a", panels, 1), List.of(Stock.roll("roll", 800)));

        assertThat(search(order, 10_000_000).nesting().layouts().get(0).usedLength())
                .isCloseTo(1200, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, Saw.UNLIMITED})
    void aLongRollOfPanelsIsPackedInStretches(int stages) {
        Order free = Order.of(
                "long", Jigsaws.parts("a", Jigsaws.panels(new Random(2), 40, 0), 90), List.of(Stock.roll("roll", 800)));
        Order order = stages == 0 ? free : free.withGuillotine(true).withSaw(new Saw(stages, Saw.FirstCut.ANY, false));

        assertThat(search(order, 3_000_000).nesting().utilization()).isGreaterThan(0.95);
    }

    @Test
    void partsOfOverHalfASheetBoundThePlanBySize() {
        Order order = Order.of("tops", List.of(Part.of("top", Shape.rectangle(610, 610), 9)), List.of(Jigsaws.SHEET));

        assertThat(StockBound.of(order, order.partArea()).sheets()).isEqualTo(4);
        assertThat(StockBound.of(order)).isEqualTo(new StockBound(9, 9 * Jigsaws.SHEET.cost()));
    }

    @Test
    void theProgrammesPricesProveASawsPlanWhereSizesCannot() {
        Random random = new Random(4);
        List<Part> parts = IntStream.range(0, 8)
                .mapToObj(at -> Part.of(
                        "p" + at,
                        Shape.rectangle(200 + 10 * random.nextInt(50), 150 + 10 * random.nextInt(30)),
                        50 + random.nextInt(100)))
                .toList();
        Order order = Order.of("volume", parts, List.of(Jigsaws.SHEET)).withGuillotine(true);

        Outcome outcome = search(order, 5_000_000);

        assertThat(outcome.leastCost())
                .isGreaterThan(StockBound.of(order).cost())
                .isEqualTo(outcome.nesting().cost());
    }
}
