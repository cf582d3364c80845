package io.nestline.methods.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.plan.RandomSource;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OperatorsTest {
    @Test
    void uniformOrderBasedCrossoverGivesThePapersChild() {
        int[] first = {0, 1, 2, 3, 4, 5, 6, 7, 8};
        int[] second = {1, 3, 4, 6, 8, 5, 2, 0, 7};
        boolean[] zerosOfTheTemplate = {true, false, false, true, true, false, true, false, false};

        assertThat(Crossover.reordered(first, second, zerosOfTheTemplate)).containsExactly(3, 1, 2, 4, 6, 5, 0, 7, 8);
    }

    @Test
    void matchedAndCycleCrossoverTakeWhatTheyShouldFromEachParent() {
        int[] first = {0, 1, 2, 3, 4};
        int[] second = {1, 0, 3, 4, 2};

        assertThat(Crossover.matched(first, second, 2, 2)).containsExactly(0, 1, 3, 2, 4);
        assertThat(Crossover.cycled(first, second, 0)).containsExactly(0, 1, 3, 4, 2);
    }

    @ParameterizedTest
    @EnumSource(Crossover.class)
    void everyChildIsAPermutation(Crossover crossover) {
        RandomSource random = new RandomSource(1);
        for (int length = 1; length < 60; length++) {
            int[] first = IntStream.range(0, length).toArray();
            int[] second = first.clone();
            random.shuffle(first, 0, length);
            random.shuffle(second, 0, length);

            assertThat(crossover.child(first, second, random)).containsExactlyInAnyOrder(first);
        }
    }

    @Test
    void theGridsColumnsMeetOnlyAtTheirFirstIslands() {
        assertThat(Islands.Topology.GRID.neighbours(0, 8)).containsExactly(1, 3, 4);
        assertThat(Islands.Topology.GRID.neighbours(4, 8)).containsExactly(5, 7, 0);
        assertThat(Islands.Topology.GRID.neighbours(6, 8)).containsExactly(7, 5);
        assertThat(Islands.Topology.RING.neighbours(7, 8)).containsExactly(0);
    }

    @Test
    void theCacheKeepsTiesAndDropsTheLeastRecentlyUsed() {
        SequenceCache.Prefix[] prefixes = SequenceCache.Prefix.allOf(new int[] {3, 1, 2});
        for (SequenceCache<String> cache :
                List.of(new SequenceCache<String>(2, 1_000_000), new SequenceCache<String>(9, 2500))) {
            cache.put(prefixes[0], List.of("upright", "flat"), 1000);
            cache.put(prefixes[1], List.of("pair"), 1000);
            assertThat(cache.ties(SequenceCache.Prefix.allOf(new int[] {3, 2})[0]))
                    .containsExactly("upright", "flat");
            cache.put(prefixes[2], List.of("three"), 1000);

            assertThat(cache.ties(prefixes[1])).isEmpty();
            assertThat(cache.ties(prefixes[0])).hasSize(2);
        }
    }
}
