package io.nestline.engine;

import static io.nestline.engine.Nests.nest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Pose;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NesterTest {
    private static final StopRule BRIEFLY = StopRule.afterEvaluations(200_000);

    private static Order stars(int types, int copies) {
        Random random = new Random(5);
        List<Part> parts = IntStream.range(0, types)
                .mapToObj(type ->
                        Part.of("star" + type, RandomShapes.star(random, 7).scaled(100), copies))
                .toList();
        return Order.of("stars", parts, List.of(Stock.roll("roll", 300)));
    }

    private static double length(Nesting nesting) {
        return nesting.layouts().get(0).usedLength();
    }

    @Test
    void oneThreadRepeatsExactlyWhateverIsCached() {
        Nester nester = new Nester(new TypeCache(50_000_000), 1);

        Outcome cold = nester.nest(stars(4, 5), BRIEFLY, 7);
        Outcome warm = nester.nest(stars(4, 5), BRIEFLY, 7);

        assertThat(warm.nesting()).isEqualTo(cold.nesting());
        assertThat(warm.evaluations()).isEqualTo(cold.evaluations()).isBetween(200_000L, 210_000L);
        assertThat(nester.nest(stars(4, 5), BRIEFLY, 8).nesting()).isNotEqualTo(cold.nesting());
        assertThat(warm.cacheMisses()).isZero();
        assertThat(warm.cacheHits()).isEqualTo(cold.cacheHits() + cold.cacheMisses());
    }

    @Test
    void equalShapesShareEntriesWhateverTheirNamePlaceOrFirstVertex() {
        Nester nester = new Nester(new TypeCache(50_000_000), 1);
        Order order = stars(3, 4);
        List<Part> disguised = new ArrayList<>();
        for (Part part : order.parts()) {
            List<Vertex> vertices = new ArrayList<>(part.shape()
                    .placed(new Pose(512.25, -77, 0, false))
                    .outer()
                    .reversed()
                    .vertices());
            Collections.rotate(vertices, 3);
            disguised.add(Part.of("other " + part.id(), new Shape(new Contour(vertices), List.of()), 4));
        }

        nester.nest(order, BRIEFLY, 1);

        assertThat(nester.nest(order.withParts(disguised), BRIEFLY, 1).cacheMisses())
                .isZero();
    }

    @Test
    void cacheStaysWithinItsBytes() {
        TypeCache cache = new TypeCache(300_000);

        Outcome outcome = new Nester(cache, 1).nest(stars(12, 2), BRIEFLY, 1);

        assertThat(outcome.cacheMisses()).isGreaterThan(200);
        assertThat(cache.bytes()).isBetween(100_000L, 300_000L);
    }

    @Test
    void stopsOnRequestWithTheBestSoFar() {
        AtomicInteger improvements = new AtomicInteger();
        Order order = stars(4, 5);

        Outcome outcome = new Nester(new TypeCache(50_000_000), 3)
                .nest(order, StopRule.when(() -> improvements.get() >= 4), 1, found -> improvements.incrementAndGet());

        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        assertThat(length(outcome.nesting())).isLessThan(length(nest(order, 0)));
    }

    @Test
    void failureOnAnyThreadReachesTheCaller() {
        Thread caller = Thread.currentThread();
        StopRule failing = evaluations -> {
            if (!Thread.currentThread().equals(caller)) {
                throw new IllegalStateException("broken");
            }
            return 0;
        };

        assertThatThrownBy(() -> new Nester(new TypeCache(1_000_000), 2).nest(stars(2, 5), failing, 1))
                .hasMessage("broken");
    }

    @Test
    void findsAPerfectPackingAndStopsThere() {
        // A 70 x 90 plate, cut up like a pinwheel around its middle.
        int[][] sizes = {{45, 30}, {25, 55}, {50, 35}, {20, 25}, {20, 35}, {25, 25}};
        List<Part> parts = new ArrayList<>();
        for (int[] size : sizes) {
            parts.add(Part.of("r" + parts.size(), Shape.rectangle(size[1], size[0]), 1)
                    .withRotations(Rotations.of(0)));
        }
        Order order = Order.of("pinwheel", parts, List.of(Stock.roll("roll", 70)));

        Outcome outcome = new Nester(new TypeCache(1_000_000), 1).nest(order, StopRule.afterEvaluations(20_000_000), 1);

        assertThat(length(outcome.nesting())).isCloseTo(90, within(1e-3));
        assertThat(outcome.evaluations()).isLessThan(10_000_000);
    }

    @Test
    void tooLargeAPartIsUnplacedWithBothSizesAndTheRestAreNested() {
        List<Part> parts =
                List.of(Part.of("beam", Shape.rectangle(1320, 1300), 2), Part.of("tab", Shape.rectangle(100, 50), 3));

        Nesting nesting = nest(Order.of("big", parts, List.of(Stock.sheets("plate", 2500, 1250))), 10_000);

        assertThat(nesting.layouts().get(0).placements()).hasSize(3);
        assertThat(nesting.unplaced()).singleElement().satisfies(row -> {
            assertThat(row.quantity()).isEqualTo(2);
            assertThat(row.reason()).contains("1320 x 1300 mm", "plate is 2500 x 1250 mm");
        });
    }

    @Test
    void aBarThatOnlyFitsAslantIsTurned() {
        Part bar = Part.of("bar", Shape.rectangle(1100, 10), 1).withRotations(Rotations.FREE);

        assertThat(nest(Order.of("bar", List.of(bar), List.of(Stock.sheets("plate", 1000, 520))), 10_000)
                        .isComplete())
                .isTrue();
    }

    @Test
    void rotationToleranceIsUsed() {
        // Drawn three degrees off, so that only straightened do four lie side by side.
        Shape slat = Shape.rectangle(200, 24).placed(Pose.turned(3, false));
        Part strict = Part.of("slat", slat, 4).withRotations(Rotations.of(0));
        Part lenient = strict.withRotations(Rotations.of(0).withTolerance(5));
        List<Stock> roll = List.of(Stock.roll("roll", 100));

        assertThat(length(nest(Order.of("strict", List.of(strict), roll), 200_000)))
                .isGreaterThan(240);
        assertThat(length(nest(Order.of("lenient", List.of(lenient), roll), 200_000)))
                .isLessThan(202);
    }

    @Test
    void detailedOutlinesLoseNothingToSimplification() {
        List<Vertex> vertices = IntStream.range(0, 1000)
                .mapToObj(at -> new Vertex(50 * Math.cos(at * Math.PI / 500), 50 * Math.sin(at * Math.PI / 500)))
                .toList();
        Part disc = Part.of("disc", Shape.polygon(vertices), 6).withRotations(Rotations.of(0));

        Nesting nesting = nest(Order.of("discs", List.of(disc), List.of(Stock.roll("roll", 160))), 400_000);

        // A zigzag with centres 60 apart across, and so 80 along.
        assertThat(length(nesting)).isCloseTo(100 + 5 * 80, within(0.05));
    }

    @Test
    void hundredsOfTypesAreNestedWithoutPairTables() {
        Order order = stars(250, 1).withSpacing(1);

        Outcome outcome = new Nester(new TypeCache(50_000_000), 1).nest(order, StopRule.afterEvaluations(1_000_000), 1);

        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        assertThat(outcome.cacheMisses()).isLessThanOrEqualTo(2 * 250);
        assertThat(length(outcome.nesting())).isLessThan(0.85 * length(nest(order, 0)));
    }
}
