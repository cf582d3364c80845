package io.nestline.pipeline.intake;

import static io.nestline.message.CommandMessage.Kind.CANCEL;
import static io.nestline.message.CommandMessage.Kind.FINISH;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.CommandMessage;
import io.nestline.pipeline.Orders;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.QueueSnapshot;
import java.time.Duration;
import java.time.Instant;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** The tables of repeats and of commands in {@code docs/pipeline.md}. */
class LedgerTest extends IntakeDriver {
    private static final String ORDER = Orders.quick("A");
    private static final String OTHER = Orders.lasting("A", 1);

    @Test
    void anAcceptedOrderDropsItsRepeatsAndRefusesOthers() {
        send(ORDER);
        send(Orders.with(Orders.quick("B"), "'hold': true"));
        assertSaid("A queued", "B queued");

        for (String id : new String[] {"A", "B"}) {
            send((id.equals("A") ? ORDER : Orders.with(Orders.quick(id), "'hold': true"))
                    .replace("\"spacing\": 2", "\"spacing\":2.0"));
            send(Orders.lasting(id, 1));
            send(Orders.misspelt(id));
            assertSaid(id + " repeated", "conflict", "conflict");
        }
    }

    @Test
    void aRepeatNamesTheSendingThatCounts() {
        Instant first = now;
        send(ORDER);
        pass(Duration.ofHours(5));
        send(ORDER);

        var headers = read(TOPICS.progress()).get(1).headers();
        assertThat(headers.lastHeader(HeaderNames.FIRST_SOURCE).value())
                .asString(UTF_8)
                .isEqualTo("test.orders:0:0");
        assertThat(headers.lastHeader(HeaderNames.FIRST_AT).value())
                .asString(UTF_8)
                .isEqualTo(first.toString());
    }

    @Test
    void aRejectedOrderIsAnsweredOnceAndLeavesItsIdToAnother() {
        send(Orders.misspelt("A"));
        send(Orders.misspelt("A"));
        command(CANCEL, "A");
        assertSaid("A rejected", "dead letter", "A repeated", "refused");

        pass(Duration.ofMillis(1));
        send(ORDER);
        assertSaid("A queued");
    }

    @Test
    void aCancelledOrderStaysSoAndLeavesItsIdToAnother() {
        send(ORDER);
        command(CANCEL, "A");
        assertSaid("A queued", "accepted", "A cancelled");

        command(CANCEL, "A");
        command(FINISH, "A");
        send(ORDER);
        assertSaid("accepted", "refused", "A repeated");

        pass(Duration.ofMillis(1));
        send(OTHER);
        assertSaid("A queued");
    }

    @Test
    void aFailedOrderMayComeAgain() {
        send(ORDER);
        take(new ProducerRecord<>(TOPICS.admitted(), "A".getBytes(UTF_8), null));
        send(ORDER);

        assertSaid("A queued", "A queued");
    }

    @Test
    void anIdIsForgottenThirtyDaysAfterItsFirstSendingWhateverCameSince() {
        send(ORDER);
        command(CANCEL, "A");
        pass(Duration.ofDays(30));
        send(ORDER);
        assertSaid("A queued", "accepted", "A cancelled", "A repeated");

        pass(Duration.ofMillis(1));
        send(ORDER);
        assertSaid("A queued");
    }

    @Test
    void anOrderThatWaitsInTheBookIsNeverForgotten() {
        String held = Orders.with(ORDER, "'hold': true");
        send(held);
        for (int week = 0; week < 20; week++) {
            pass(Duration.ofDays(7));
        }
        send(held);
        command(CommandMessage.Kind.RELEASE, "A");
        assertSaid("A queued", "A repeated", "accepted");
    }

    @Test
    void aRefusedCancelDoesNotApplyToAnOrderThatItOvertook() {
        send(Orders.misspelt("A"));
        command(CommandMessage.of(CANCEL, "A"), now.plusSeconds(1));
        send(ORDER);
        assertSaid("A rejected", "dead letter", "refused", "A queued");
    }

    @Test
    void anIdIsKnownToASuccessorWhoseClockIsBehind() {
        send(ORDER);
        now = now.minusSeconds(90);
        send(ORDER);

        assertSaid("A queued", "A repeated");
    }

    @Test
    void aCancelThatOvertakesItsOrderAppliesButNotToALaterOne() {
        command(CANCEL, "A");
        command(FINISH, "A");
        command(CommandMessage.of(CANCEL, "later"), now.minusMillis(1));
        assertSaid("unknown", "unknown", "unknown");

        send(ORDER);
        send(Orders.quick("later"));
        assertSaid("A queued", "accepted", "A cancelled", "refused", "later queued");
    }

    @Test
    void aReplacingOrderCancelsTheEarlierOneButItsRepeatDoesNotAgain() {
        String replacing = Orders.with(Orders.quick("B"), "'replaces': 'A'");
        send(ORDER);
        send(replacing);
        send(replacing);

        assertSaid("A queued", "B queued", "accepted", "A cancelled", "B repeated");
        assertThat(queue()).extracting(QueueSnapshot.Row::orderId).containsExactly("B");
    }

    @Test
    void theAnswerToAnEarlierSendingDoesNotCloseALaterOne() {
        send(ORDER);
        take(new LedgerEvent.Answered("A", "test.orders:7:7", null).toLedger(TOPICS));
        send(OTHER);

        assertSaid("A queued", "conflict");
    }

    @Test
    void aStrayMessageIsDeadLetteredAndTheNextGoesAhead() {
        take(new ProducerRecord<>(TOPICS.admitted(), ORDER.getBytes(UTF_8)));
        send(ORDER);

        assertSaid("dead letter", "A queued");
    }
}
