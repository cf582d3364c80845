package io.nestline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Faults planted against irregular stock, zones, holes, fillers and guillotine cuts. */
class StockRulesTest {
    private static final Part DISC = Part.of("disc", Shape.circle(0, 0, 10), 1);
    private static final Part TILE = Part.of("tile", Shape.rectangle(40, 40), 2);
    private static final Stock SHEET = Stock.sheets("sheet", 100, 100);

    private static Placement at(Part part, double x, double y) {
        return new Placement(part, new Pose(x, y, 0, false));
    }

    private static Order order(Stock stock, Part... parts) {
        return Order.of("planted", List.of(parts), List.of(stock));
    }

    private static List<Fault.Kind> faults(Order order, List<Cut> cuts, Placement... placements) {
        double reach = Arrays.stream(placements)
                .mapToDouble(placement -> placement.shape().bounds().maxX())
                .max()
                .orElseThrow();
        Layout layout = new Layout(order.stock().get(0), 1, reach + order.margin(), List.of(placements), cuts);
        return Verifier.check(order, new Nesting(List.of(layout), List.of())).stream()
                .map(Fault::kind)
                .toList();
    }

    private static List<Fault.Kind> faults(Order order, Placement... placements) {
        return faults(order, List.of(), placements);
    }

    @Test
    void outlineAndHolesOfTheStockKeepTheirMargin() {
        Shape hide = new Shape(
                Shape.circle(0, 0, 100).outer(), List.of(Shape.circle(0, 0, 30).outer()));
        Order order = order(Stock.sheets("hide", hide), DISC).withMargin(2);

        assertThat(faults(order, at(DISC, 0.6 * 88, 0.8 * 88))).isEmpty();
        assertThat(faults(order, at(DISC, 0.6 * 88.002, 0.8 * 88.002))).containsExactly(Fault.Kind.MARGIN);
        assertThat(faults(order, at(DISC, 85, 85))).containsExactly(Fault.Kind.OUTSIDE_STOCK);
        assertThat(faults(order, at(DISC, 42, 0))).isEmpty();
        assertThat(faults(order, at(DISC, 41.998, 0))).containsExactly(Fault.Kind.MARGIN);
        assertThat(faults(order, at(DISC, 0, 0))).containsExactly(Fault.Kind.OUTSIDE_STOCK);
    }

    @Test
    void aRollEndsAtItsMaximumLength() {
        Order order = order(Stock.of("roll", new StockShape.Roll(50, 100)), DISC);

        assertThat(faults(order, at(DISC, 90, 20))).isEmpty();
        assertThat(faults(order, at(DISC, 90.002, 20))).containsExactly(Fault.Kind.OUTSIDE_STOCK);
    }

    @Test
    void zonesBarThePartsThatNeedBetter() {
        Stock stock = SHEET.withZones(List.of(new Zone(2, Shape.circle(50, 50, 1))));
        Part modest = DISC.withMinQuality(2);
        Part fussy = DISC.withMinQuality(3);

        assertThat(faults(order(stock, modest), at(modest, 50, 50))).isEmpty();
        assertThat(faults(order(stock, fussy), at(fussy, 50, 50))).containsExactly(Fault.Kind.ZONE);
        assertThat(faults(order(stock, DISC), at(DISC, 60.998, 50))).containsExactly(Fault.Kind.ZONE);
        assertThat(faults(order(stock, DISC), at(DISC, 61, 50))).isEmpty();
    }

    @Test
    void holesThatMustStayEmptyDo() {
        Part ring = Part.of(
                "ring",
                new Shape(
                        Shape.circle(0, 0, 40).outer(),
                        List.of(Shape.circle(0, 0, 20).outer())),
                1);
        Part closed = ring.withFillHoles(false);

        assertThat(faults(order(SHEET, ring, DISC), at(ring, 50, 50), at(DISC, 50, 50)))
                .isEmpty();
        assertThat(faults(order(SHEET, closed, DISC), at(closed, 50, 50), at(DISC, 50, 50)))
                .containsExactly(Fault.Kind.IN_HOLE);
    }

    @Test
    void fillersAreCounted() {
        Part disc = DISC.withFillerQuantity(1);

        assertThat(faults(order(SHEET, disc), at(disc, 10, 10), at(disc, 30, 10)))
                .isEmpty();
        assertThat(faults(order(SHEET, disc), at(disc, 10, 10), at(disc, 30, 10), at(disc, 50, 10)))
                .containsExactly(Fault.Kind.PART_COUNT);
    }

    @Test
    void guillotineCutsAreReplayed() {
        Order order = order(SHEET, TILE).withGuillotine(true);
        Placement[] stacked = {at(TILE, 0, 0), at(TILE, 0, 40)};
        Cut down = new Cut(40, 0, 40, 100);
        Cut across = new Cut(0, 40, 40, 40);

        assertThat(faults(order, List.of(down, across), stacked)).isEmpty();
        assertThat(faults(order, List.of(across, down), stacked)).containsExactly(Fault.Kind.GUILLOTINE);
        assertThat(faults(order, List.of(down), stacked)).containsExactly(Fault.Kind.GUILLOTINE);
        assertThat(faults(order, List.of(down, new Cut(0, 40, 40, 40.002)), stacked))
                .containsExactly(Fault.Kind.GUILLOTINE);
        assertThat(faults(order, List.of(down, new Cut(0, 40, 100, 40)), stacked))
                .containsExactly(Fault.Kind.GUILLOTINE);
    }
}
