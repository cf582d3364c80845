package io.nestline.pipeline.intake;

import static io.nestline.pipeline.intake.IntakeDriver.TOPICS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.Orders;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.Relay;
import io.nestline.pipeline.stored.OrderBatch;
import io.nestline.pipeline.stored.OrderSummary;
import java.time.Duration;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final int MOST_BYTES = 2 << 20;

    private Instant now = Instant.ofEpochMilli(5000);

    /** By how much the clock moves each time that it is read. */
    private Duration tick = Duration.ZERO;

    private Admission admission;

    @BeforeEach
    void start() {
        admission = new Admission(IntakeDriver.context(() -> now = now.plus(tick), MOST_BYTES));
    }

    private static ProducerRecord<byte[], byte[]> only(Relay.Result result, String topic) {
        assertThat(result.messages()).extracting(ProducerRecord::topic).containsExactly(topic);
        return result.messages().get(0);
    }

    private ProducerRecord<byte[], byte[]> quickly(String order, String topic) {
        return only(admission.quickly(new ConsumerRecord<>(TOPICS.orders(), 0, 0, null, order.getBytes(UTF_8))), topic);
    }

    private ProducerRecord<byte[], byte[]> patiently(ProducerRecord<byte[], byte[]> slow, String topic) {
        return only(admission.patiently(new ConsumerRecord<>(slow.topic(), 0, 0, slow.key(), slow.value())), topic);
    }

    private static OrderSummary summary(ProducerRecord<byte[], byte[]> admitted) {
        return OrderBatch.read(admitted.value()).orElseThrow().summary();
    }

    @Test
    void theTimeLimitChoosesTheLane() {
        assertThat(summary(quickly(Orders.lasting("A", 30), TOPICS.admitted())).lane())
                .isEqualTo(Lane.SHORT);
        assertThat(summary(quickly(Orders.lasting("A", 31), TOPICS.admitted())).lane())
                .isEqualTo(Lane.LONG);
    }

    @Test
    void aLargeOrderStepsAsideAndItsWaitCountsFromWhenItFirstCame() {
        var slow = quickly(Orders.padded(Orders.pooled("A", 60), 1 << 20), TOPICS.slowOrders());
        now = now.plusSeconds(20);

        assertThat(summary(patiently(slow, TOPICS.admitted())))
                .extracting(OrderSummary::sentAt, OrderSummary::deadline)
                .containsExactly(5000L, 65_000L);
    }

    @Test
    void aSmallOrderThatIsSlowToReadStepsAsideAndIsStillAccepted() {
        var slow = quickly(Orders.perforated("A", 2), TOPICS.slowOrders());

        assertThat(summary(patiently(slow, TOPICS.admitted())).errors()).isEmpty();
    }

    @Test
    void aReadingIsGivenUpAfterTenMinutes() {
        var slow = quickly(Orders.perforated("A", 2), TOPICS.slowOrders());
        tick = Duration.ofMinutes(6);

        assertThat(patiently(slow, TOPICS.deadLetters())
                        .headers()
                        .lastHeader(HeaderNames.REASON)
                        .value())
                .asString(UTF_8)
                .contains("over 10 minutes");
    }

    @Test
    void anOrderTooLargeForIntakesTopicsGoesToTheLedgerAsARefusal() {
        var refusal = quickly(Orders.padded(Orders.quick("A"), MOST_BYTES), TOPICS.admitted());

        assertThat(summary(refusal).errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("too large"));
    }

    @Test
    void anOrderWithNoIdBypassesTheLedger() {
        assertThat(quickly("{", TOPICS.deadLetters()).value()).asString(UTF_8).isEqualTo("{");
    }
}
