package io.nestline.engine;

import static io.nestline.engine.Nests.nest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.EarlierLayout;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small parts that all have room in the holes of others. One evaluation leaves no time for a search to find that. */
class PartInPartTest {
    /** A sheet takes four frames, and has no room beside them. */
    private static final Stock SHEETS = Stock.sheets("sheet", 806, 100);

    /** Its window is off its middle, and takes two tabs. */
    private static final Shape FRAME = new Shape(
            Shape.rectangle(200, 100).outer(),
            List.of(Shape.rectangle(130, 60).placed(new Pose(10, 30, 0, false)).outer()));

    private static final Shape TAB =
            Shape.polygon(List.of(new Vertex(0, 0), new Vertex(55, 0), new Vertex(55, 20), new Vertex(10, 50)));

    private static Order order(int frames, int tabs, Stock stock) {
        return Order.of("frames", List.of(Part.of("frame", FRAME, frames), Part.of("tab", TAB, tabs)), List.of(stock))
                .withSpacing(2);
    }

    @Test
    void guestsTakeNoStockFromTheFirstPlanOn() {
        Nesting nesting = nest(order(400, 800, SHEETS), 1);

        assertThat(nesting.isComplete()).isTrue();
        assertThat(nesting.layouts()).extracting(Layout::repeat).containsExactly(100);
    }

    @Test
    void equalSheetsAreToldApartByTheirGuests() {
        Nesting nesting = nest(order(40, 19, SHEETS), 1);

        assertThat(nesting.isComplete()).isTrue();
        assertThat(nesting.layouts())
                .extracting(
                        layout -> layout.repeat() + " of " + layout.placements().size())
                .containsExactly("2 of 12", "1 of 7", "7 of 4");
    }

    @Test
    void dearLayoutsAreNotSplitForGuests() {
        Order order = order(40, 20, SHEETS).withLayoutCost(OptionalDouble.of(1));

        assertThat(nest(order, 2_000_000).layouts()).hasSizeLessThan(3);
    }

    @Test
    void guestsDoNotStayUnplacedWithTheirHost() {
        Nesting nesting = nest(order(4, 3, Stock.sheets("offcut", 190, 90).withQuantity(1)), 50_000);

        assertThat(nesting.unplaced()).extracting(row -> row.part().id()).containsExactly("frame");
    }

    @Test
    void aSearchGoesOnFromAResultWithGuests() {
        Order order = order(6, 9, SHEETS);
        Nesting earlier = nest(order, 50_000);

        Nesting later = nest(
                order.withStart(
                        earlier.layouts().stream().map(EarlierLayout::of).toList()),
                1);

        assertThat(later.isComplete()).isTrue();
        assertThat(later.netUtilization()).isCloseTo(earlier.netUtilization(), within(1e-9));
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** The verifier would refuse a guest that its host had turned, or turned over, as it may not lie. */
    @ParameterizedTest
    @MethodSource("seeds")
    void guestsKeepToTheirOwnAnglesHoweverTheHostsLie(int seed) {
        Random random = new Random(seed * 7919L);
        List<Rotations> choices = List.of(
                Rotations.of(0),
                Rotations.of(90),
                Rotations.of(-90, 90),
                Rotations.of(0, 180).withTolerance(3),
                Rotations.of(0, 120, 240),
                Rotations.QUARTER_TURNS,
                Rotations.FREE);
        Order plain = order(3 + random.nextInt(5), 1 + random.nextInt(3), Stock.sheets("sheet", 500, 330));
        Order order = plain.withParts(plain.parts().stream()
                .map(part -> part.withRotations(choices.get(random.nextInt(choices.size())))
                        .withMirror(random.nextBoolean()))
                .toList());

        assertThat(nest(order, 30_000).isComplete()).isTrue();
    }
}
