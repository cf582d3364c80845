package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.RandomShapes;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import io.nestline.model.Units;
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
        return IntStream.range(0, Integer.getInteger("seeds", 80));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyNestingIsValid(int seed) {
        Order order = randomOrder(new Random(seed * 7919L));
        List<Nesting> nestings = new ArrayList<>();

        Outcome outcome = new Nester(CACHE, 1)
                .nest(order, StopRule.afterEvaluations(100_000), seed, found -> nestings.add(found.nesting()));

        assertThat(nestings).last().isEqualTo(outcome.nesting());
        assertThat(nestings)
                .allSatisfy(
                        nesting -> assertThat(Verifier.check(order, nesting)).isEmpty());
    }

    private static Order randomOrder(Random random) {
        double scale = new double[] {0.02, 1, 100, 100, 3000, 40_000}[random.nextInt(6)];
        List<Part> parts = new ArrayList<>();
        for (int index = 1 + random.nextInt(5); index > 0; index--) {
            double size = scale * new double[] {1, 1, 0.5, 0.25, 0.01}[random.nextInt(5)];
            parts.add(Part.of("part" + index, RandomShapes.any(random, size), 1 + random.nextInt(5))
                    .withRotations(randomRotations(random))
                    .withMirror(random.nextInt(3) == 0));
        }
        List<Stock> stock = switch (random.nextInt(4)) {
            case 0 -> List.of(Stock.sheets("sheet", 2 * scale, 1.5 * scale));
            case 1 ->
                List.of(
                        Stock.sheets("small", scale, scale).withQuantity(2),
                        Stock.sheets("large", 3 * scale, 1.25 * scale).withQuantity(1));
            default -> List.of(Stock.roll("roll", scale * (1 + random.nextInt(3))));
        };
        return Order.of("random", parts, stock)
                .withUnits(scale <= 100 && random.nextInt(4) == 0 ? Units.INCHES : Units.MILLIMETRES)
                .withSpacing(random.nextBoolean() ? 0 : scale * Math.pow(10, -0.7 - 3 * random.nextDouble()))
                .withMargin(random.nextBoolean() ? 0 : 0.05 * scale * random.nextDouble());
    }

    private static Rotations randomRotations(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> Rotations.of(0);
            case 1 -> Rotations.of(-30, 45, 400.5);
            case 2 -> Rotations.FREE;
            case 3 -> Rotations.of(0, 180).withTolerance(1 + random.nextInt(30));
            default -> Rotations.QUARTER_TURNS;
        };
    }
}
