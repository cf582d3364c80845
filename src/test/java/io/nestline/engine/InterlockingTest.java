package io.nestline.engine;

import static io.nestline.engine.Nests.nest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts in holes, and copies in lattices. */
class InterlockingTest {
    private static Part ring(double outer, double inner) {
        Shape shape = new Shape(
                Shape.circle(0, 0, outer).outer(),
                List.of(Shape.circle(0, 0, inner).outer()));
        return Part.of("ring" + outer, shape, 2);
    }

    private static double length(List<Part> parts, double width, double spacing) {
        Order order =
                Order.of("roll", parts, List.of(Stock.roll("roll", width))).withSpacing(spacing);
        Nesting nesting = nest(order, 600_000);
        assertThat(nesting.isComplete()).isTrue();
        return nesting.layouts().get(0).usedLength();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 4})
    void ringsNestInRings(double play) {
        List<Part> rings = List.of(ring(100, 80), ring(78 - play, 60), ring(58 - play, 40), ring(38 - play, 10));

        assertThat(length(rings, 200, 2)).isCloseTo(402, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void holesStayEmptyWhereAsked(double play) {
        List<Part> rings = List.of(ring(100, 80).withFillHoles(false), ring(78 - play, 60));

        assertThat(length(rings, 200, 2)).isGreaterThan(600);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.5})
    void aPartThatExactlyFillsAHoleIsPlacedInIt(double spacing) {
        Shape window = Shape.rectangle(160, 60).placed(new Pose(20, 20, 0, false));
        Part frame = Part.of("frame", new Shape(Shape.rectangle(200, 100).outer(), List.of(window.outer())), 1);
        Part pane = Part.of("pane", Shape.rectangle(60 - 2 * spacing, 160 - 2 * spacing), 1);

        assertThat(length(List.of(frame, pane), 100, spacing)).isCloseTo(200, within(1e-3));
    }

    @Test
    void aDiscThatExactlyFillsRoundStockIsPlaced() {
        Stock blanks = Stock.sheets("blank", Shape.circle(7, 0, 53)).withQuantity(2);
        Order order = Order.of("lids", List.of(Part.of("lid", Shape.circle(0, 0, 50), 3)), List.of(blanks))
                .withMargin(3);

        assertThat(nest(order, 20_000).sheets()).isEqualTo(2);
    }

    @Test
    void equalDiscsComeOutHexagonal() {
        Part disc = Part.of("disc", Shape.circle(0, 0, 9), 1000);
        // Columns of twenty, each half a pitch of 20 above or below the last.
        double hexagonal = 18 + 49 * 10 * Math.sqrt(3);

        assertThat(length(List.of(disc), 19.5 * 20 + 18.2, 2)).isLessThan(1.001 * hexagonal);
    }

    @Test
    void tapersAlternate() {
        Shape taper =
                Shape.polygon(List.of(new Vertex(0, 0), new Vertex(40, 0), new Vertex(25, 100), new Vertex(15, 100)));

        // Head to tail, a pair takes 50 of a row; side by side it would take 80.
        assertThat(length(List.of(Part.of("taper", taper, 600)), 300, 0)).isLessThan(100 * 50 + 15.1);
    }
}
