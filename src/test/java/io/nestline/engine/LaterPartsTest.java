package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.CommonLines;
import io.nestline.model.EarlierLayout;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.PhaseFigures;
import io.nestline.model.RemnantSize;
import io.nestline.model.Rotations;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts that are due later fill the sheets of those that are due, and cost those nothing. */
class LaterPartsTest {
    private static final TypeCache CACHE = new TypeCache(30_000_000);
    private static final Set<String> LATER =
            Set.of("later0", "later1", "later2", "later3", "later4", "tiny", "oversize");
    private static final ShopTerms SHOP =
            new ShopTerms(0, 0, new RemnantSize(100, 50), true, false).withLaterParts(LATER);
    private static final long EVALUATIONS = 100_000;

    enum Job {
        SHAPES,
        RECTANGLES,
        FREE_ANGLES,
        SAW,
        SLANTED_SAW,
        ROLL,
        SAWN_ROLL,
        ROLL_AND_REMNANT,
        REMNANTS,
        COMMON_LINES,
        PRIORITIES_AND_FILLERS,
        REPEATS;

        Order order(int seed) {
            Random random = new Random(seed * 7919L + name().length());
            List<Part> parts = new ArrayList<>();
            for (int line = 0; line < 3; line++) {
                Part part = Part.of("due" + line, shape(random, 150), (this == REPEATS ? 150 : 2) + random.nextInt(6));
                parts.add(
                        this == PRIORITIES_AND_FILLERS
                                ? part.withPriority(line - 1).withFillerQuantity(3)
                                : part);
            }
            for (int line = 0; line < 5; line++) {
                parts.add(Part.of("later" + line, shape(random, 150.0 / (1 + line)), 0)
                        .withFillerQuantity(2 + 2 * line));
            }
            parts.add(Part.of("tiny", Shape.rectangle(8, 6), 0).withFillerQuantity(3));
            parts.add(Part.of("oversize", Shape.rectangle(2000, 2000), 0).withFillerQuantity(1));
            if (this == FREE_ANGLES) {
                parts.replaceAll(part -> part.withRotations(Rotations.FREE));
            }
            Order order = Order.of("book", parts, stock())
                    .withSpacing(4)
                    .withMargin(3)
                    .withGuillotine(this == SAW || this == SLANTED_SAW || this == SAWN_ROLL);
            return this == COMMON_LINES
                    ? order.withCommonLines(new CommonLines(Map.of(Material.UNSTATED, 1.0)))
                    : order;
        }

        private Shape shape(Random random, double size) {
            boolean plates = this == RECTANGLES
                    || this == SAW
                    || this == SAWN_ROLL
                    || (this == COMMON_LINES && random.nextInt(4) > 0);
            return plates
                    ? Shape.rectangle(size * (0.5 + random.nextDouble() / 2), size * (0.4 + random.nextDouble() / 2))
                    : RandomShapes.convex(random, size / 2);
        }

        private List<Stock> stock() {
            Stock sheets = Stock.sheets("sheet", 500, 300);
            Shape corner = Shape.polygon(List.of(
                    new Vertex(0, 0),
                    new Vertex(400, 0),
                    new Vertex(400, 170),
                    new Vertex(200, 170),
                    new Vertex(200, 300),
                    new Vertex(0, 300)));
            return switch (this) {
                case ROLL, SAWN_ROLL -> List.of(Stock.roll("roll", 400));
                case ROLL_AND_REMNANT ->
                    List.of(
                            Stock.roll("roll", 400),
                            Stock.sheets("end", 170, 300).withQuantity(1));
                case REMNANTS ->
                    List.of(
                            sheets,
                            Stock.sheets("corner", corner).withQuantity(1).withCost(1),
                            Stock.sheets("end", 170, 300).withQuantity(2));
                default -> List.of(sheets);
            };
        }
    }

    static Stream<Arguments> jobs() {
        return Stream.of(Job.values())
                .flatMap(job -> IntStream.range(0, Math.max(1, Integer.getInteger("seeds", 30) / 10))
                        .mapToObj(seed -> Arguments.of(job, seed)));
    }

    /** Every nesting that was reported, and last the result. */
    private static List<Nesting> nest(Order order, ShopTerms shop, long evaluations, int seed) {
        List<Nesting> nestings = new ArrayList<>();
        Outcome outcome = new Nester(CACHE, 1)
                .nest(
                        order,
                        shop,
                        Strategy.AUTO,
                        StopRule.afterEvaluations(evaluations),
                        seed,
                        found -> nestings.add(found.nesting()));
        assertThat(nestings).isNotEmpty();
        assertThat(outcome.warnings()).isEmpty();
        nestings.add(outcome.nesting());
        assertThat(nestings)
                .allSatisfy(
                        nesting -> assertThat(Verifier.check(order, nesting)).isEmpty());
        return nestings;
    }

    private static Nesting last(List<Nesting> nestings) {
        return nestings.get(nestings.size() - 1);
    }

    private static long laterCopies(Layout layout) {
        return layout.placements().stream()
                .filter(placed -> LATER.contains(placed.part().id()))
                .count();
    }

    private static boolean hasLaterCopies(Nesting nesting) {
        return nesting.layouts().stream().anyMatch(layout -> laterCopies(layout) > 0);
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void theyFillTheDueSheetsAndAddNoStock(Job job, int seed) {
        // Hundreds of due copies may leave hardly a gap, and each attempt at one moves them all.
        List<Nesting> nestings = nest(job.order(seed), SHOP, job == Job.REPEATS ? 2 * EVALUATIONS : EVALUATIONS, seed);
        Nesting dueAlone = last(
                nestings.stream().takeWhile(nesting -> !hasLaterCopies(nesting)).toList());
        Nesting result = last(nestings);

        assertThat(nestings).allMatch(Nesting::isComplete);
        // So short a search does not always find a gap in a tight roll.
        assertThat(hasLaterCopies(result) || job == Job.ROLL).isTrue();
        assertThat(result.sheets()).isLessThanOrEqualTo(dueAlone.sheets());
        assertThat(result.cost()).isLessThanOrEqualTo(dueAlone.cost() * (1 + 1e-9));
        assertThat(result.layouts())
                .allMatch(layout -> laterCopies(layout) < layout.placements().size());
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPES", "SAW", "COMMON_LINES"})
    void dueCopiesGetAllOfScarceStock(Job job) {
        Order plenty = job.order(1).times(12);
        Order order = plenty.withStock(List.of(plenty.stock().get(0).withQuantity(1)));
        Order dueAlone = order.withParts(order.parts().subList(0, 3));

        assertThat(last(nest(order, SHOP, EVALUATIONS, 1)).unplaced())
                .isNotEmpty()
                .isEqualTo(last(nest(dueAlone, ShopTerms.NONE, EVALUATIONS, 1)).unplaced());
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPES", "SAW", "SLANTED_SAW", "ROLL", "REMNANTS", "COMMON_LINES", "PRIORITIES_AND_FILLERS"})
    void aCheckpointIsKeptWithNoTimeLeft(Job job) {
        Order order = job.order(2);
        Nesting checkpoint = last(nest(order, SHOP, EVALUATIONS, 2));
        Order resumed = order.withStart(
                checkpoint.layouts().stream().map(EarlierLayout::of).toList());

        Nesting result = last(nest(resumed, SHOP, 0, 3));

        assertThat(result.partArea()).isGreaterThanOrEqualTo(checkpoint.partArea() * (1 - 1e-9));
        assertThat(result.cost()).isLessThanOrEqualTo(checkpoint.cost() * (1 + 1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void largePartsGoBeforeSmallOnesAndBeyondTheDueParts(boolean sawn) {
        List<Part> parts = List.of(
                Part.of("due", Shape.rectangle(90, 290), 1),
                Part.of("tooLong", Shape.rectangle(900, 290), 1),
                Part.of("later0", Shape.rectangle(20, 20), 0).withFillerQuantity(400),
                Part.of("later1", Shape.rectangle(380, 290), 0).withFillerQuantity(2));
        Order order = Order.of("book", parts, List.of(Stock.sheets("sheet", 500, 300)))
                .withSpacing(2)
                .withGuillotine(sawn);

        Nesting result = last(nest(order, SHOP, EVALUATIONS, 1));

        assertThat(result.sheets()).isOne();
        assertThat(result.layouts().get(0).placements())
                .extracting(placed -> placed.part().id())
                .containsOnlyOnce("due", "later1")
                .contains("later0");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPES", "REPEATS"})
    void threadsTakeNoCopyTwice(Job job) {
        Order order = job.order(4);

        Outcome outcome = new Nester(CACHE, 3)
                .nest(order, SHOP, Strategy.AUTO, StopRule.afterEvaluations(4 * EVALUATIONS), 4, found -> {});

        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        assertThat(outcome.phases()).extracting(PhaseFigures::name).contains("later parts");
    }
}
