package io.nestline.engine.rows;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.Nester;
import io.nestline.engine.Outcome;
import io.nestline.engine.RandomOrders;
import io.nestline.engine.StopRule;
import io.nestline.engine.Team;
import io.nestline.engine.TypeCache;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Nestings;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.SearchLog;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search drops a faulty piece without a word, so the plans in rows are verified as they are made. */
class RowsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 150));
    }

    private static Planning planning(Order order) {
        return new Planning(new Assignment(
                order,
                ShopTerms.NONE,
                new TypeStore(10_000_000).open(),
                1,
                1,
                evaluations -> 0,
                found -> {},
                cost -> {},
                new SearchLog(),
                Team.alone()));
    }

    /** Verified, but for the copies that it lacks. */
    private static Plan inRows(Planning planning, Blank blank, int evaluations) {
        Budget endless = spent -> 0;
        Ruling ruling = new Ruling(planning.demand, blank);
        RowPlanner planner =
                new RowPlanner(planning, ruling, new Worths(ruling), new RandomSource(1), sheet -> sheet, endless);
        Plan plan = planning.demand.plan(planner.plan(endless.within(evaluations)));
        assertThat(Verifier.check(planning.catalogue.order(), Nestings.of(plan, planning.catalogue, fill -> List.of())))
                .isEmpty();
        return plan;
    }

    private static Plan inRows(Order order, int evaluations) {
        Planning planning = planning(order);
        Plan plan = inRows(planning, planning.catalogue.blanks().get(0), evaluations);
        assertThat(planning.isComplete(plan)).isTrue();
        return plan;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everySheetIsValid(int seed) {
        Random random = new Random(seed * 7919L);
        Planning planning = Stream.generate(
                        () -> planning(RandomOrders.any(random).withGuillotine(false)))
                .filter(drawn -> !drawn.first.fills().isEmpty()
                        && !drawn.first.last().blank().stock().isRoll())
                .findFirst()
                .orElseThrow();

        inRows(planning, planning.first.last().blank(), 20_000);
    }

    @Test
    void partsThatShareASheetEvenlyFillIt() {
        List<Part> parts = List.of(
                Part.of("rail", Shape.rectangle(2980, 737), 1),
                Part.of("third", Shape.rectangle((2980 - 12) / 3.0, 737), 3));
        Order order = Order.of("even", parts, List.of(Stock.sheets("sheet", 3000, 1500)))
                .withSpacing(6)
                .withMargin(10);

        assertThat(inRows(order, 50_000).fills()).hasSize(1);
    }

    @Test
    void aThinStripAsLongAsTheSheetDoesNotSpoilTheOffcut() {
        List<Part> parts =
                List.of(Part.of("plate", Shape.rectangle(190, 150), 18), Part.of("strip", Shape.rectangle(950, 20), 1));

        Plan plan = inRows(Order.of("strip", parts, List.of(Stock.sheets("sheet", 1000, 500))), 100_000);

        assertThat(plan.fills()).hasSize(2);
        assertThat(plan.last().length()).isLessThan(700);
    }

    @Test
    void manySheetsOfOneMixAreFewLayouts() {
        Random random = new Random(3);
        List<Part> parts = IntStream.range(0, 30)
                .mapToObj(index -> Part.of("part" + index, RandomShapes.convex(random, 100), 400))
                .toList();

        Plan plan = inRows(Order.of("series", parts, List.of(Stock.sheets("sheet", 400, 300))), 100_000);

        assertThat(plan.fills().stream().distinct().count())
                .isLessThan(plan.fills().size() / 3);
    }

    /** One copy of each part would cover 78% of a sheet, and be a layout that can be cut three times. */
    @Test
    void aLayoutIsNotRepeatedSoOftenThatItLacksPartsToFillIt() {
        List<Part> parts = IntStream.range(0, 2000)
                .mapToObj(index -> Part.of("part" + index, Shape.rectangle(9 + index / 1000.0, 10), 4))
                .toList();

        Plan plan = inRows(Order.of("crowd", parts, List.of(Stock.sheets("sheet", 640, 400))), 100_000);

        assertThat(plan.fills().get(0).partArea()).isGreaterThan(0.85 * 640 * 400);
    }

    @Test
    void smallPartsGoIntoTheGapsOfEverySheet() {
        // A frame with a slit, so that its window is a gap and no hole.
        Shape frame = Shape.polygon(List.of(
                new Vertex(0, 0),
                new Vertex(480, 0),
                new Vertex(480, 480),
                new Vertex(0, 480),
                new Vertex(0, 41),
                new Vertex(40, 41),
                new Vertex(40, 440),
                new Vertex(440, 440),
                new Vertex(440, 40),
                new Vertex(0, 40)));
        Random random = new Random(5);
        List<Part> parts = new ArrayList<>(List.of(Part.of("frame", frame, 20)));
        IntStream.range(0, 40).forEach(index -> parts.add(Part.of("part" + index, RandomShapes.convex(random, 60), 5)));
        Order order = Order.of("frames", parts, List.of(Stock.sheets("sheet", 1000, 500)))
                .withSpacing(2);

        Outcome outcome = new Nester(new TypeCache(10_000_000), 1).nest(order, StopRule.afterEvaluations(500_000), 1);

        assertThat(Verifier.check(order, outcome.nesting())).isEmpty();
        assertThat(outcome.nesting().sheets()).isEqualTo(10);
        assertThat(outcome.phases()).anyMatch(phase -> phase.name().equals("rows") && phase.improvements() > 0);
    }
}
