package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.engine.compaction.Compactor;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.Pose;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders whose parts all differ, and parts that turn to any angle. */
class OneOffPartsTest {
    private static List<Part> stars(int kinds, int copies, Rotations rotations) {
        Random random = new Random(3);
        return IntStream.range(0, kinds)
                .mapToObj(at -> Part.of(
                                "star" + at,
                                RandomShapes.star(random, 4 + at % 5).scaled(50 + 50 * random.nextDouble()),
                                1 + random.nextInt(copies))
                        .withRotations(rotations))
                .toList();
    }

    private static Catalogue catalogue(Order order) {
        return new Catalogue(order, new TypeStore(1 << 24).open());
    }

    @Test
    void aLookalikeIsSmallerAndOfLikeShapeHoweverItWasDrawn() {
        Shape wedge = Shape.polygon(List.of(new Vertex(0, 0), new Vertex(100, 0), new Vertex(10, 40)));
        Catalogue catalogue = catalogue(Order.of(
                "o",
                List.of(
                        Part.of("wedge", wedge, 1),
                        Part.of("smaller", wedge.scaled(0.95).placed(Pose.turned(180, false)), 1),
                        Part.of("disc", Shape.circle(0, 0, 24), 1),
                        Part.of("tiny", wedge.scaled(0.3), 1)),
                List.of(Stock.roll("roll", 300))));

        assertThat(catalogue.lookalikes().of(catalogue.kinds().get(0)))
                .extracting(match -> match.other().part().id())
                .containsExactly("smaller");
        assertThat(catalogue.lookalikes().of(catalogue.kinds().get(1))).isEmpty();
    }

    @Test
    void thePressClosesAGapThatItsPiecesCannotSeeAcrossAtFirst() {
        Catalogue catalogue = catalogue(Order.of(
                "o", List.of(Part.of("tile", Shape.rectangle(100, 100), 2)), List.of(Stock.roll("roll", 100))));
        Kind tile = catalogue.kinds().get(0);
        Orientation way = tile.orientations()[0];
        Piece first = new Piece(tile, way, -way.minX(), -way.minY());
        Fill apart = Fill.tight(catalogue.blanks().get(0), List.of(first, first.moved(112, 0)));

        Optional<Fill> pressed =
                Compactor.sliding(catalogue, new Fields(0)).compact(apart, apart.length(), 0.01, 80, evaluations -> 0);

        assertThat(pressed.orElseThrow().length()).isCloseTo(200, within(0.1));
    }

    @Test
    void freeAnglesBeatQuarterTurnsOnPartsThatAllDiffer() {
        List<Stock> roll = List.of(Stock.roll("roll", 200));

        Nesting free = Nests.nest(Order.of("free", stars(16, 1, Rotations.FREE), roll), 3_000_000);
        Nesting square = Nests.nest(Order.of("square", stars(16, 1, Rotations.QUARTER_TURNS), roll), 3_000_000);

        assertThat(free.utilization()).isGreaterThan(square.utilization());
        assertThat(free.layouts().get(0).placements())
                .filteredOn(placement -> placement.pose().rotationDegrees() % 90 != 0)
                .hasSizeGreaterThan(8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void freeAnglesBeatQuarterTurnsOnACrowdOfRepeatedParts(double spacing) {
        List<Stock> roll = List.of(Stock.roll("roll", 300));
        Order order = Order.of("free", stars(6, 8, Rotations.FREE), roll).withSpacing(spacing);

        Nesting free = Nests.nest(order, 4_000_000);
        Nesting square = Nests.nest(
                Order.of("square", stars(6, 8, Rotations.QUARTER_TURNS), roll).withSpacing(spacing), 4_000_000);

        assertThat(free.utilization()).isGreaterThan(square.utilization());
        assertThat(Nests.nest(order, 4_000_000)).isEqualTo(free);
    }

    @Test
    void aSearchThatTurnsAndExchangesPartsRepeatsExactly() {
        Order order =
                Order.of("o", stars(220, 1, Rotations.of(0, 180).withTolerance(10)), List.of(Stock.roll("roll", 700)));

        assertThat(Nests.nest(order, 300_000)).isEqualTo(Nests.nest(order, 300_000));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thousandsOfCopiesOfHundredsOfKindsAreAllPlacedAndBeatTheirBoxes(boolean roll) {
        Order order = Order.of(
                "o",
                stars(300, 20, Rotations.QUARTER_TURNS),
                List.of(roll ? Stock.roll("roll", 400) : Stock.sheets("sheet", 500, 400)));

        Nesting nesting = Nests.nest(order, 6_000_000);

        assertThat(nesting.isComplete()).isTrue();
        assertThat(nesting.netUtilization()).isGreaterThan(Nests.nest(order, 0).netUtilization() + 0.05);
    }
}
