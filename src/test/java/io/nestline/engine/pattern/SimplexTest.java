package io.nestline.engine.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimplexTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reachesTheSameCostAsALibraryThoughItsColumnsComeInBatches(int seed) {
        Random random = new Random(seed);
        CoveringProblem problem = new CoveringProblem(random, 3 + random.nextInt(40), 1 + random.nextInt(300));

        assertThat(problem.bySimplex(12)).isCloseTo(problem.byLibrary(Integer.MAX_VALUE), within(1e-4));
    }
}
