package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import io.nestline.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a nester keeps of one order for the next. */
class PatternMemoryTest {
    private final Nester nester = new Nester(new TypeCache(50_000_000), 1);

    /** Counts as a clock, and still gives the same result on any machine. */
    private static StopRule timed(long limit) {
        return new StopRule() {
            @Override
            public double spent(long evaluations) {
                return evaluations / (double) limit;
            }

            @Override
            public boolean isTimed() {
                return true;
            }
        };
    }

    private static Order order(String prefix, int first, int second, boolean guillotine) {
        Random random = new Random(1);
        List<Part> parts = new ArrayList<>(Jigsaws.parts(prefix + "a", Jigsaws.panels(random, 7, 4), first));
        parts.addAll(Jigsaws.parts(prefix + "b", Jigsaws.panels(random, 8, 4), second));
        Collections.shuffle(parts, new Random(prefix.hashCode()));
        return Order.of(prefix, parts, List.of(Stock.sheets(prefix, 1200, 800)))
                .withSpacing(4)
                .withGuillotine(guillotine);
    }

    private int sheets(Nester by, Order order, StopRule stop) {
        Nesting nesting = by.nest(order, stop, 1).nesting();
        assertThat(Verifier.check(order, nesting)).isEmpty();
        return nesting.sheets();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void knownPartsAreNestedAtOnceUnderOtherNamesAndInOtherNumbers(boolean guillotine) {
        assertThat(sheets(nester, order("first", 30, 11, guillotine), timed(6_000_000)))
                .isEqualTo(41);

        Order again = order("again", 30, 11, guillotine);
        assertThat(sheets(new Nester(new TypeCache(50_000_000), 1), again, timed(20_000)))
                .isGreaterThan(41);
        assertThat(sheets(nester, again, timed(20_000))).isEqualTo(41);
        assertThat(sheets(nester, order("other", 7, 50, guillotine), timed(20_000)))
                .isEqualTo(57);
    }

    @Test
    void patternsOfAnotherSpacingOrSawAreNotUsed() {
        sheets(nester, order("first", 30, 11, true), timed(6_000_000));

        assertThat(sheets(nester, order("wider", 30, 11, true).withSpacing(5), timed(20_000)))
                .isGreaterThan(41);
        assertThat(sheets(
                        nester,
                        order("staged", 30, 11, true).withSaw(new Saw(2, Saw.FirstCut.X, false)),
                        timed(20_000)))
                .isGreaterThan(41);
    }

    @Test
    void aBudgetOfEvaluationsRepeatsExactlyWhateverIsRemembered() {
        Order order = order("first", 30, 11, true);
        Nesting before = nester.nest(
                        order, StopRule.afterEvaluations(100_000).or(StopRule.after(Duration.ofHours(1))), 1)
                .nesting();
        sheets(nester, order, timed(6_000_000));

        assertThat(nester.nest(order, StopRule.afterEvaluations(100_000).or(StopRule.after(Duration.ofHours(1))), 1)
                        .nesting())
                .isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSearchGoesOnFromSheetsThatThePolishHasTurnedOffTheirAngles(int seed) {
        List<Part> parts = Jigsaws.parts("a", Jigsaws.shards(new Random(seed), 5), 2).stream()
                .map(part -> part.withRotations(Rotations.FREE))
                .toList();
        Order order = Order.of("free", parts, List.of(Stock.sheets("sheet", 1100, 900)))
                .withSpacing(3);

        int first = sheets(nester, order, timed(1_500_000));

        assertThat(sheets(nester, order, timed(500_000))).isLessThanOrEqualTo(first);
        assertThat(sheets(nester, order.times(3), timed(500_000))).isLessThanOrEqualTo(3 * first);
    }

    @Test
    void onlyARuleThatAClockPacesIsTimed() {
        StopRule clock = StopRule.after(Duration.ofSeconds(1));

        assertThat(clock.or(StopRule.when(() -> false)).isTimed()).isTrue();
        assertThat(StopRule.afterEvaluations(1).or(clock).isTimed()).isFalse();
    }
}
