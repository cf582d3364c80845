package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Nesting;
import io.nestline.model.Order;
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
        Order order = RandomOrders.any(new Random(seed * 7919L));
        List<Nesting> nestings = new ArrayList<>();

        Outcome outcome = new Nester(CACHE, 1)
                .nest(order, StopRule.afterEvaluations(100_000), seed, found -> nestings.add(found.nesting()));

        assertThat(nestings).last().isEqualTo(outcome.nesting());
        assertThat(nestings)
                .allSatisfy(
                        nesting -> assertThat(Verifier.check(order, nesting)).isEmpty());
    }
}
