package io.nestline.pipeline.stored;

import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** What happens to an order after it has come. It goes to the task that remembers its id. */
public sealed interface LedgerEvent
        permits Command, LedgerEvent.Answered, LedgerEvent.Renewed, LedgerEvent.Nested, LedgerEvent.Withdrawal {
    TaggedJson<LedgerEvent> FORMAT = new TaggedJson<>(
            LedgerEvent.class,
            Map.of(
                    "command",
                    Command.class,
                    "answered",
                    Answered.class,
                    "renewed",
                    Renewed.class,
                    "nested",
                    Nested.class,
                    "withdrawal",
                    Withdrawal.class));

    /**
     * The order has ended as cancelled, with no layout, so another may take its id.
     *
     * @param nestId present only in format 2, which also said this of an order that has layouts
     */
    record Answered(String key, String source, @Nullable String nestId) implements LedgerEvent {}

    /** The order book keeps the order for longer, so its id must be remembered as long. */
    record Renewed(String key, String source) implements LedgerEvent {}

    /** Of format 2. The order book learns the same from the result. */
    record Nested(String key) implements LedgerEvent {}

    /** Of format 2: a cancel on its way to the layouts. */
    record Withdrawal(String key, Command cancel) implements LedgerEvent {}

    String key();

    default ProducerRecord<byte[], byte[]> toLedger(Topics topics) {
        return new ProducerRecord<>(topics.admitted(), key().getBytes(StandardCharsets.UTF_8), FORMAT.write(this));
    }

    /** Frees the id of an order that has failed, even for the same order. */
    static ProducerRecord<byte[], byte[]> forget(String orderId, Topics topics) {
        return new ProducerRecord<>(topics.admitted(), orderId.getBytes(StandardCharsets.UTF_8), null);
    }
}
