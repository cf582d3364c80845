package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a saw's plan is like, beyond being valid. */
class SawPlanTest {
    private static Layout sawn(Saw saw, double spacing, Stock stock, Part... parts) {
        Order order = Order.of("sawn", List.of(parts), List.of(stock.withQuantity(1)))
                .withSpacing(spacing)
                .withGuillotine(true)
                .withSaw(saw);
        return Nests.nest(order, 1_000_000).layouts().get(0);
    }

    private static Part unturned(String id, double width, double height, int quantity) {
        return Part.of(id, Shape.rectangle(width, height), quantity).withRotations(Rotations.of(0));
    }

    @Test
    void aGridTakesOneCutLessThanItHasParts() {
        Layout layout = sawn(Saw.ANY, 4, Stock.sheets("board", 1212, 604), unturned("door", 300, 300, 8));

        assertThat(layout.cuts()).hasSize(7);
        assertThat(layout.placements()).hasSize(8);
    }

    @Test
    void aThirdStageOrATrimTakesWhatTwoStagesCannot() {
        Stock board = Stock.sheets("board", 1000, 500);
        Part[] parts = {unturned("tall", 600, 500, 1), unturned("low", 400, 250, 2)};

        assertThat(sawn(new Saw(2, Saw.FirstCut.X, false), 0, board, parts).placements())
                .hasSize(1);
        assertThat(sawn(new Saw(2, Saw.FirstCut.X, true), 0, board, parts).placements())
                .hasSize(2);
        assertThat(sawn(new Saw(3, Saw.FirstCut.X, false), 0, board, parts).placements())
                .hasSize(3);
        assertThat(sawn(new Saw(2, Saw.FirstCut.ANY, false), 0, board, parts).placements())
                .hasSize(3);
    }

    @Test
    void discsGetUprightBlanksOfJustTheirSize() {
        Layout layout = sawn(Saw.ANY, 3, Stock.sheets("board", 606, 403), Part.of("disc", Shape.circle(0, 0, 100), 6));

        assertThat(layout.placements()).hasSize(6);
        assertThat(layout.cuts())
                .hasSize(5)
                .allSatisfy(cut -> assertThat(
                                Math.min(Math.abs(cut.toX() - cut.fromX()), Math.abs(cut.toY() - cut.fromY())))
                        .isLessThan(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, Saw.UNLIMITED})
    void tapersLieHeadToTailInRips(int stages) {
        // Eight take 8 x 200 and one slope of 100 in a row, where their boxes would take 2,400.
        Shape taper = Shape.polygon(
                List.of(new Vertex(0, 0), new Vertex(300, 0), new Vertex(200, 250), new Vertex(100, 250)));

        Layout layout = sawn(
                new Saw(stages, Saw.FirstCut.X, false),
                2,
                Stock.sheets("board", 1720, 510),
                Part.of("taper", taper, 16));

        assertThat(layout.placements()).hasSize(16);
    }

    @Test
    void theOffcutIsTakenOffWholeAndClearOfTheParts() {
        Layout layout = sawn(Saw.ANY, 4, Stock.sheets("board", 2000, 604), unturned("door", 300, 300, 4));

        assertThat(layout.usedLength()).isCloseTo(604, within(1e-6));
        assertThat(layout.cuts().stream()
                        .mapToDouble(cut -> Math.max(cut.fromX(), cut.toX()))
                        .max()
                        .orElseThrow())
                .isCloseTo(606, within(1e-6));
        assertThat(layout.keepsOffcutWhole()).isTrue();
    }

    @Test
    void fillersKeepToTheStages() {
        Part shim = unturned("shim", 100, 100, 0).withFillerQuantity(99);

        Layout layout = sawn(
                new Saw(2, Saw.FirstCut.X, false),
                0,
                Stock.sheets("board", 1000, 500),
                unturned("top", 1000, 300, 1),
                shim);

        assertThat(layout.placements()).hasSize(21);
    }
}
