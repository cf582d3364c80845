package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.FixedPlacement;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.PhaseFigures;
import io.nestline.model.Position;
import io.nestline.model.RemnantSize;
import io.nestline.model.Rotations;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which phases an order goes through, and what they report. */
class PhasesTest {
    private static final Part HOOK = Part.of(
            "hook",
            Shape.polygon(List.of(
                    new Vertex(0, 0),
                    new Vertex(47, 3),
                    new Vertex(41, 19),
                    new Vertex(17, 13),
                    new Vertex(11, 37),
                    new Vertex(-3, 29))),
            11);
    private static final Order ON_A_ROLL = Order.of("hooks", List.of(HOOK), List.of(Stock.roll("coil", 130)));
    private static final ShopTerms KEEPS_REMNANTS = new ShopTerms(0, 0, new RemnantSize(120, 100), true, false);

    private final List<Outcome> reported = new ArrayList<>();

    private Outcome nest(Order order, ShopTerms shop) {
        return new Nester(new TypeCache(10_000_000), 1)
                .nest(order, shop, Strategy.AUTO, StopRule.afterEvaluations(100_000), 1, reported::add);
    }

    @Test
    void everyImprovementIsCreditedToAPhaseThatRan() {
        Outcome outcome = nest(
                ON_A_ROLL.withParts(List.of(HOOK.withRotations(Rotations.FREE).withFillerQuantity(2))), ShopTerms.NONE);

        assertThat(outcome.phases())
                .extracting(PhaseFigures::name)
                .containsSubsequence("first plan", "race", "turning", "fillers", "polish");
        assertThat(outcome.phases().get(0).improvements()).isEqualTo(1);
        assertThat(outcome.phases().stream()
                        .mapToInt(PhaseFigures::improvements)
                        .sum())
                .isEqualTo(reported.size())
                .isGreaterThan(1);
        assertThat(outcome.phases().stream().mapToDouble(PhaseFigures::seconds).sum())
                .isPositive()
                .isLessThanOrEqualTo(outcome.seconds());
    }

    @Test
    void rectanglesOfSeveralMaterialsHaveOneRowForEachPhase() {
        List<Part> panels = Stream.of("oak", "ash")
                .map(wood -> Part.of(wood, Shape.rectangle(70, 45), 13).withMaterial(new Material(wood, null)))
                .toList();

        assertThat(nest(Order.of("panels", panels, List.of(Stock.sheets("board", 200, 120))), ShopTerms.NONE)
                        .phases())
                .extracting(PhaseFigures::name)
                .containsExactly("first plan", "boxes");
    }

    @Test
    void aSideIsChosenOnASheetWithRoomForARemnant() {
        Outcome outcome = nest(ON_A_ROLL.withStock(List.of(Stock.sheets("sheet", 300, 400))), KEEPS_REMNANTS);

        assertThat(outcome.phases())
                .extracting(PhaseFigures::name)
                .endsWith("polish", "side choice")
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void searchingFurtherSaysNothingOfAnEarlierResult(boolean fixed) {
        FixedPlacement atTheEdge = new FixedPlacement(new Position("hook", new Pose(3, 0, 0, false)), false);
        Stock full = Stock.sheets("full", 150, 130).withFixed(fixed ? List.of(atTheEdge) : List.of());
        Order order = Order.of(
                "hooks",
                List.of(HOOK.withFillerQuantity(9), Part.of("oversize", Shape.rectangle(900, 900), 1)),
                List.of(full, Stock.sheets("dear", 300, 400).withCost(1e9)));

        Outcome outcome = nest(order, new ShopTerms(1, 1, KEEPS_REMNANTS.leastRemnant(), true, false));

        assertThat(outcome.phases()).extracting(PhaseFigures::name).doesNotContain("side choice");
        assertThat(outcome.warnings()).singleElement().asString().startsWith("The parts keep 1 mm");
        assertThat(outcome.nesting().unplaced())
                .singleElement()
                .extracting(Unplaced::reason)
                .asString()
                .startsWith("Too large");
    }

    /** The plan ends on a roll, on a sheet that is too small for any remnant, or on one that is too full. */
    static Stream<List<Stock>> stockWithNoSideToChoose() {
        return Stream.of(
                List.of(Stock.roll("coil", 130), Stock.sheets("dear", 300, 400).withCost(1e9)),
                List.of(Stock.sheets("small", 110, 110)),
                List.of(Stock.sheets("full", 150, 130)));
    }

    @ParameterizedTest
    @MethodSource("stockWithNoSideToChoose")
    void whereNoSideCanBeChosenTheSearchKeepsAllOfItsBudget(List<Stock> stock) {
        Outcome outcome = nest(ON_A_ROLL.withStock(stock), KEEPS_REMNANTS);

        assertThat(outcome.phases()).extracting(PhaseFigures::name).doesNotContain("side choice");
        assertThat(outcome.evaluations()).isGreaterThanOrEqualTo(100_000);
    }
}
