package io.nestline.remnant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Rectilinear;
import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

class RemnantFinderTest {
    private static final RemnantSize LEAST = new RemnantSize(300, 100);

    private static Layout plate(Stock stock, int repeat, double length, double width) {
        Part part = Part.of("plate", Shape.rectangle(length, width), repeat);
        return Layout.of(stock, repeat, List.of(new Placement(part, new Pose(0, 0, 0, false))), 0);
    }

    /** Of rectangular parts with these places. */
    private static Layout plates(Stock stock, Bounds... places) {
        return Layout.of(
                stock,
                1,
                Stream.of(places)
                        .map(box -> new Placement(
                                Part.of(box.toString(), Shape.rectangle(box.width(), box.height()), 1),
                                new Pose(box.minX(), box.minY(), 0, false)))
                        .toList(),
                0);
    }

    private static List<Remnant> find(Layout layout, boolean endFirst) {
        return find(layout, endFirst, false);
    }

    private static List<Remnant> find(Layout layout, boolean endFirst, boolean sawn) {
        Order order = Order.of("o", List.of(layout.placements().get(0).part()), List.of(layout.stock()))
                .withGuillotine(sawn);
        return new RemnantFinder(order, new ShopTerms(0, 0, LEAST, false, false)).find("r", layout, endFirst);
    }

    private static List<String> outlines(List<Remnant> remnants) {
        return remnants.stream()
                .map(remnant -> remnant.place().outer().vertices().stream()
                        .map(corner -> Math.round(corner.x()) + "," + Math.round(corner.y()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aStripAlongTheSideStaysOnTheEndAtItsShareOfThePrice() {
        List<Remnant> found = find(plate(Stock.sheets("s", 3000, 1500).withCost(450), 2, 1700, 1050), false);

        assertThat(outlines(found)).containsExactly("0,1050 1700,1050 1700,0 3000,0 3000,1500 0,1500");
        assertThat(found.get(0).stock().quantity()).isEqualTo(2);
        assertThat(found.get(0).stock().cost()).isCloseTo(450 - 178.5, within(1e-9));
        assertThat(found.get(0).usefulness()).isEqualTo(1300.0 * 1500 * 1300 + 1700.0 * 450 * 450);
    }

    @Test
    void aSawLeavesRectangles() {
        List<Remnant> found = find(plate(Stock.sheets("s", 3000, 1500), 2, 1700, 1050), false, true);

        assertThat(outlines(found))
                .containsExactly("1700,0 3000,0 3000,1500 1700,1500", "0,1050 1700,1050 1700,1500 0,1500");
        assertThat(found).extracting(remnant -> remnant.stock().id()).containsExactly("r", "r-2");
    }

    @Test
    void aGapInTheSkeletonIsNoRemnantUnlessASawFreesIt() {
        Layout frame = plates(
                Stock.sheets("s", 1000, 1000),
                new Bounds(0, 0, 1000, 200),
                new Bounds(0, 800, 1000, 1000),
                new Bounds(0, 200, 200, 800),
                new Bounds(800, 200, 1000, 750));

        assertThat(find(frame, false)).isEmpty();
        assertThat(outlines(find(frame, false, true))).containsExactly("200,200 800,200 800,800 200,800");
    }

    @Test
    void theRimOfAHoleIsNoEdge() {
        Contour hole = Shape.circle(500, 500, 50).outer();
        Layout frame = plates(
                Stock.sheets("s", new Shape(Shape.rectangle(1000, 1000).outer(), List.of(hole))),
                new Bounds(0, 0, 1000, 200),
                new Bounds(0, 800, 1000, 1000),
                new Bounds(0, 200, 200, 800),
                new Bounds(800, 200, 1000, 800));

        assertThat(find(frame, false)).isEmpty();
    }

    @Test
    void aStairHasTwoStepsAndNoArmThatIsNarrowOrGainsLittle() {
        Stock sheet = Stock.sheets("s", 2000, 1000);

        assertThat(outlines(find(plates(sheet, new Bounds(0, 0, 1200, 400), new Bounds(0, 400, 500, 750)), false)))
                .containsExactly("0,750 500,750 500,400 1200,400 1200,0 2000,0 2000,1000 0,1000");
        assertThat(outlines(find(plates(sheet, new Bounds(0, 0, 1200, 910)), false)))
                .containsExactly("1200,0 2000,0 2000,1000 1200,1000");
        assertThat(outlines(find(plates(sheet, new Bounds(0, 0, 300, 880)), false)))
                .containsExactly("300,0 2000,0 2000,1000 300,1000", "0,880 300,880 300,1000 0,1000");
    }

    @Test
    void theCostsOfARemnantOfARemnantAddUp() {
        Stock ell = find(plate(Stock.sheets("s", 3000, 1500).withCost(450), 1, 1700, 1050), false)
                .get(0)
                .stock();

        List<Remnant> found = find(plates(ell, new Bounds(1700, 0, 3000, 600)), false);

        assertThat(outlines(found)).containsExactly("0,1050 1700,1050 1700,600 3000,600 3000,1500 0,1500");
        assertThat(found.get(0).stock().cost()).isCloseTo(450 - 178.5 - 78, within(1e-9));
    }

    @Test
    void aZoneInTheNotchIsNotHandedOn() {
        Zone inNotch = new Zone(1, Shape.circle(500, 500, 20));
        Zone onArm = new Zone(0, Shape.circle(500, 1300, 20));

        List<Remnant> found =
                find(plate(Stock.sheets("s", 3000, 1500).withZones(List.of(inNotch, onArm)), 1, 1700, 1050), false);

        assertThat(found.get(0).stock().zones()).extracting(Zone::quality).containsExactly(0.0);
    }

    @Test
    void theEndStaysWholeWhereThatIsAskedFor() {
        assertThat(outlines(find(plate(Stock.sheets("s", 3000, 1500), 1, 2800, 700), true)))
                .containsExactly("2800,0 3000,0 3000,1500 2800,1500", "0,700 2800,700 2800,1500 0,1500");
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
    void remnantsLieOnTheStockAtItsEdgeAndClearOfPartsAndEachOther() {
        Random random = new Random(1);
        int found = 0;
        int stepped = 0;
        List<Shape> outlines = List.of(
                Shape.rectangle(2000, 1200),
                Shape.circle(1000, 600, 900),
                Rectilinear.joined(List.of(
                        new Bounds(0, 0, 700, 1200),
                        new Bounds(700, 150, 1500, 600),
                        new Bounds(1500, 0, 2000, 1000))));
        for (int round = 0; round < 150; round++) {
            Shape outline = outlines.get(round % 3);
            boolean sawn = round % 5 == 0;
            Stock stock = round % 6 == 0 ? Stock.sheets("s", 2000, 1200) : Stock.sheets("s", outline);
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
            Order order =
                    Order.of("o", List.of(part), List.of(stock)).withSpacing(4).withGuillotine(sawn);
            Geometry material = Jts.polygon(outline, 0.01);
            Geometry bounds = material.buffer(0.05);
            Geometry rim = material.getBoundary().buffer(0.1);
            List<Geometry> taken = new ArrayList<>();
            placements.forEach(placement -> taken.add(Jts.polygon(placement.shape(), 0.01)));

            for (Remnant remnant : new RemnantFinder(order, new ShopTerms(0, 0, LEAST, false, false))
                    .find("r", Layout.of(stock, 1, placements, 0), false)) {
                Geometry piece = Jts.polygon(remnant.place(), 0.01);
                assertThat(LEAST.fitsIn(remnant.place().bounds())).isTrue();
                assertThat(bounds.covers(piece)).isTrue();
                assertThat(remnant.stock().cost()).isCloseTo(piece.getArea(), within(0.01));
                if (!sawn) {
                    assertThat(piece.getBoundary().intersection(rim).getLength())
                            .isGreaterThan(99);
                }
                if (Rectilinear.is(outline)) {
                    assertThat(Rectilinear.is(remnant.place())).isTrue();
                    assertThat(piece.getNumPoints() - 1).isBetween(4, sawn ? 4 : 12);
                    assertThat(grown(grown(piece, -49.9), 49.9).getArea())
                            .as("what a square of the least width reaches")
                            .isCloseTo(piece.getArea(), within(1.0));
                    stepped += piece.isRectangle() ? 0 : 1;
                }
                assertThat(taken).allMatch(other -> other.distance(piece) > 4 - 1e-6);
                taken.add(piece);
                found++;
            }
        }
        assertThat(found).isGreaterThan(300);
        assertThat(stepped).isGreaterThan(50);
    }

    private static Geometry grown(Geometry area, double distance) {
        BufferParameters sharp = new BufferParameters();
        sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
        sharp.setSimplifyFactor(0);
        return BufferOp.bufferOp(area, distance, sharp);
    }
}
