package io.nestline.pipeline.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.CommandMessage;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueueEvent.State;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The queue's rules, event by event. */
class DispatcherTest extends DispatcherDriver {
    @Test
    void jobsStartByPriorityAndThenByWhenTheyWereSent() {
        arrive("late", Lane.SHORT, 0, 30, null);
        arrive("early", Lane.SHORT, 0, 10, null);
        arrive("idle", Lane.SHORT, -1, 5, null);
        arrive("urgent", Lane.SHORT, 7, 40, null);
        failOver();
        waitSeconds(1);
        assertThat(snapshot.orders())
                .extracting(row -> row.orderId() + row.place())
                .containsExactly("urgent1", "early2", "late3", "idle4");

        beat("w", Lane.SHORT, State.IDLE);
        IntStream.range(0, 4).forEach(job -> complete("w", Lane.SHORT));

        assertSaid("w NEST urgent", "w NEST early", "w NEST late", "w NEST idle");
        assertThat(stored).containsOnlyKeys("counter");
    }

    @Test
    void aRunningOrderIsAnsweredAsCancelledOnlyOnceItsWorkerHasLetGo() {
        pool("A", "B");
        command(CommandMessage.Kind.FINISH, "A");
        beat("w", Lane.SHORT, State.IDLE);
        beat("w", Lane.SHORT, State.NESTING);
        command(CommandMessage.Kind.FINISH, "A");
        assertSaid("accepted", "w NEST A B", "accepted");

        command(CommandMessage.Kind.CANCEL, "A");
        failOver();
        beat("w", Lane.SHORT, State.NESTING);
        assertSaid("accepted", "w DROP", "w DROP");

        beat("w", Lane.SHORT, State.IDLE);
        assertSaid("cancelled A", "w NEST B");
    }

    @Test
    void aResultThatWinsTheRaceWithACancelIsTheOnlyOne() {
        arrive("A", Lane.SHORT);
        beat("w", Lane.SHORT, State.IDLE);
        beat("w", Lane.SHORT, State.NESTING);
        command(CommandMessage.Kind.CANCEL, "A");
        done("w", Lane.SHORT, List.of(), false);
        beat("w", new QueueEvent.Slot(Lane.SHORT, State.NESTING, lease("w", Lane.SHORT), 2, true, null));
        beat("w", Lane.SHORT, State.IDLE);

        assertSaid("w NEST A", "accepted", "w DROP", "w DONE");
    }

    @Test
    void aCancelledOrderIsNotQueuedAgainWithTheRestOfItsPool() {
        pool("A", "B");
        waitSeconds(61);
        beat("w", Lane.SHORT, State.IDLE);
        beat("w", Lane.SHORT, State.NESTING);
        command(CommandMessage.Kind.CANCEL, "A");
        done("w", Lane.SHORT, List.of(List.of("orders:0:0/A"), List.of("orders:0:0/B")), false);
        beat("w", Lane.SHORT, State.IDLE);

        assertSaid("w NEST A B", "accepted", "w DROP", "cancelled A", "w NEST B");
    }

    @Test
    void aSilentWorkersJobMovesOnlyAfterTheFenceAndItsNewProducerIsNotConfirmed() {
        arrive("A", Lane.LONG);
        beat("frozen", Lane.LONG, State.IDLE);
        beat("frozen", Lane.LONG, State.NESTING);
        waitSeconds(9);
        assertThat(revoking).isEmpty();
        waitSeconds(1);
        beat("other", Lane.LONG, State.IDLE);
        take(new QueueEvent.Revoked(revoking));
        beat("frozen", new QueueEvent.Slot(Lane.LONG, State.NESTING, lease("frozen", Lane.LONG), 2, true, null));
        assertSaid("frozen NEST A", "frozen DROP");

        take(new QueueEvent.Fenced(revoking));
        assertSaid("other NEST A");
    }

    @Test
    void aWorkerThatNeverBeganCostsNoAttempt() {
        arrive("A", Lane.SHORT);
        for (String worker : List.of("w1", "w2", "w3")) {
            beat(worker, Lane.SHORT, State.IDLE);
            waitSeconds(4);
            fence();
        }

        assertSaid("w1 NEST A", "w2 NEST A", "w3 NEST A");
    }

    @Test
    void aCrashFailsOnlyTheJobThatAlsoKillsAWorkerAlone() {
        arrive("innocent", Lane.LONG);
        arrive("poison", Lane.SHORT);
        for (String worker : List.of("w1", "w2")) {
            Stream.of(State.IDLE, State.NESTING)
                    .forEach(state -> Stream.of(Lane.values()).forEach(lane -> beat(worker, lane, state)));
            waitSeconds(10);
            fence();
        }
        said.clear();

        Stream.of(Lane.values()).forEach(lane -> beat("w3", lane, State.IDLE));
        beat("w3", Lane.SHORT, State.NESTING);
        waitSeconds(10);
        fence();
        beat("w4", Lane.SHORT, State.IDLE);
        complete("w4", Lane.SHORT);
        arrive("next", Lane.SHORT);
        beat("w4", Lane.SHORT, State.NESTING);
        beat("w4", Lane.LONG, State.IDLE);

        assertThat(said)
                .containsSubsequence("w3 NEST poison", "w4 FAIL poison", "w4 NEST next", "w4 NEST innocent")
                .doesNotContain("w3 NEST innocent");
    }
}
