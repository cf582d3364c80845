package io.nestline.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.Figures;
import io.nestline.message.Status;
import io.nestline.pipeline.kafka.Archive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Partitions are read in any order, and every order must end in the same state. */
class StandingTest {
    private static UnaryOperator<Standing> result(Status status, long time, String source) {
        return standing -> standing.with(new Standing.Head("A", status, null, null, null, null, Figures.NONE)
                .finish(time, source, new Archive.Place("results", 0, time)));
    }

    private static UnaryOperator<Standing> sent(long time, String source, boolean started) {
        return standing -> standing.with(new Standing.Wait(time, source, started));
    }

    private static void assertEndsAs(String status, List<UnaryOperator<Standing>> events) {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            List<UnaryOperator<Standing>> shuffled = new ArrayList<>(events);
            Collections.shuffle(shuffled, random);
            Standing standing = new Standing("A", null, null);
            for (UnaryOperator<Standing> event : shuffled) {
                standing = event.apply(standing);
            }
            assertThat(standing.row().status()).isEqualTo(status);
        }
    }

    @Test
    void aResultStandsAgainstLaterSendingsUnlessItFreedTheId() {
        assertEndsAs("nesting", List.of(sent(1, "first", false), sent(2, "first", true)));
        assertEndsAs(
                "complete",
                List.of(sent(1, "first", true), result(Status.COMPLETE, 2, "first"), sent(3, "second", false)));
        assertEndsAs("failed", List.of(sent(3, "first", true), result(Status.FAILED, 2, "first")));
        assertEndsAs(
                "queued", List.of(sent(1, "first", true), result(Status.FAILED, 2, "first"), sent(3, "second", false)));
        assertEndsAs(
                "partial",
                List.of(
                        result(Status.REJECTED, 1, "first"),
                        sent(2, "second", true),
                        result(Status.PARTIAL, 3, "second")));
    }
}
