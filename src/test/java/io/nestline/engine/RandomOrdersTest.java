package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.StockBound;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the shapes, sizes and settings, every nesting that the engine gives out passes the verifier. */
class RandomOrdersTest {
    private static final TypeCache CACHE = new TypeCache(30_000_000);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 250));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyNestingIsValid(int seed) {
        check(RandomOrders.any(new Random(seed * 7919L)), seed, 100_000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPlanOfPanelsIsValidForItsSaw(int seed) {
        check(RandomOrders.panels(new Random(seed * 7919L)), seed, 300_000);
    }

    private static void check(Order order, int seed, long evaluations) {
        List<Nesting> nestings = new ArrayList<>();
        Outcome outcome = new Nester(CACHE, 1)
                .nest(order, StopRule.afterEvaluations(evaluations), seed, found -> nestings.add(found.nesting()));
        Nesting nesting = outcome.nesting();

        assertThat(nestings).last().isEqualTo(nesting);
        assertThat(nestings)
                .allSatisfy(each -> assertThat(Verifier.check(order, each)).isEmpty());
        if (nesting.isComplete()) {
            assertThat(StockBound.of(order).sheets()).isLessThanOrEqualTo(nesting.sheets());
            assertThat(Math.max(StockBound.of(order).cost(), outcome.leastCost()))
                    .isLessThanOrEqualTo(nesting.cost() * (1 + 1e-6));
        }
    }
}
