package io.nestline.remnant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class RemnantFinderTest {
    private static final RemnantSize LEAST = new RemnantSize(300, 100);

    private static Layout plate(Stock stock, int repeat, double length, double width) {
        Part part = Part.of("plate", Shape.rectangle(length, width), repeat);
        return Layout.of(stock, repeat, List.of(new Placement(part, new Pose(0, 0, 0, false))), 0);
    }

    private static List<Remnant> find(Layout layout, boolean endFirst) {
        Order order = Order.of("o", List.of(layout.placements().get(0).part()), List.of(layout.stock()));
        return new RemnantFinder(order, new ShopTerms(0, 0, LEAST, false, false)).find("r", layout, endFirst);
    }

    @Test
    void aStripAlongTheSideIsKeptAtItsShareOfThePrice() {
        List<Remnant> found = find(plate(Stock.sheets("s", 3000, 1500).withCost(450), 2, 1700, 1050), false);

        assertThat(found)
                .extracting(Remnant::place)
                .containsExactly(new Bounds(1700, 0, 3000, 1500), new Bounds(0, 1050, 1700, 1500));
        assertThat(found)
                .extracting(
                        remnant -> remnant.stock().id() + " x" + remnant.stock().quantity())
                .containsExactly("r x2", "r-2 x2");
        assertThat(found.get(1).stock().cost()).isCloseTo(76.5, within(1e-9));
    }

    @Test
    void theEndStaysWholeOnlyWhereThatIsAskedFor() {
        Layout layout = plate(Stock.sheets("s", 3000, 1500), 1, 2800, 700);

        assertThat(find(layout, false))
                .extracting(Remnant::place)
                .containsExactly(new Bounds(0, 700, 3000, 1500), new Bounds(2800, 0, 3000, 700));
        assertThat(find(layout, true))
                .extracting(Remnant::place)
                .containsExactly(new Bounds(2800, 0, 3000, 1500), new Bounds(0, 700, 2800, 1500));
    }

    @Test
    void aRollLeavesItsRestAsARollAndItsSideAsASheet() {
        List<Remnant> found =
                find(plate(Stock.of("s", new StockShape.Roll(1000, 5000)).withCost(2), 1, 800, 600), false);

        assertThat(found)
                .extracting(remnant -> remnant.stock().shape())
                .containsExactly(new StockShape.Roll(1000, 4200), new StockShape.Sheet(800, 400));
        assertThat(found)
                .extracting(remnant -> remnant.stock().cost())
                .usingComparatorForType(new DoubleComparator(1e-9), Double.class)
                .containsExactly(2.0, 640.0);
    }

    @Test
    void remnantsLieOnTheStockClearOfPartsAndEachOther() {
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 150; round++) {
            Shape outline = round % 2 == 0 ? Shape.rectangle(2000, 1200) : Shape.circle(1000, 600, 900);
            Stock stock = round % 4 == 0 ? Stock.sheets("s", 2000, 1200) : Stock.sheets("s", outline);
            Part part = Part.of("p", Shape.rectangle(random.nextInt(20, 500), random.nextInt(20, 300)), 1);
            List<Placement> placements = Stream.generate(() -> new Placement(
                            part,
                            new Pose(
                                    random.nextInt(1800),
                                    random.nextInt(1000),
                                    random.nextInt(360),
                                    random.nextBoolean())))
                    .limit(random.nextInt(1, 15))
                    .toList();
            Order order = Order.of("o", List.of(part), List.of(stock)).withSpacing(4);
            List<Geometry> taken = new ArrayList<>();
            placements.forEach(placement -> taken.add(Jts.polygon(placement.shape(), 0.01)));

            for (Remnant remnant : new RemnantFinder(order, new ShopTerms(0, 0, LEAST, false, false))
                    .find("r", Layout.of(stock, 1, placements, 0), false)) {
                Shape own = new Layout(remnant.stock(), 1, 0, List.of()).stockOutline();
                Geometry piece = Jts.polygon(own.placed(new Pose(remnant.x(), remnant.y(), 0, false)), 0.01);
                assertThat(LEAST.fitsIn(own.bounds())).isTrue();
                assertThat(Jts.polygon(outline, 0.001).buffer(0.01).covers(piece))
                        .isTrue();
                assertThat(taken).allMatch(other -> other.distance(piece) > 4 - 1e-6);
                taken.add(piece);
                found++;
            }
        }
        assertThat(found).isGreaterThan(300);
    }
}
