package io.nestline.pipeline.stored;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.json.Digests;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Source;
import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A command on its way through intake.
 *
 * @param source where it lies, or the order that replaces its order
 * @param sentAt by its sender's clock
 * @param ignored its fields that were not understood
 */
public record Command(
        CommandMessage message,
        String source,
        long sentAt,
        @Nullable List<String> ignored) implements LedgerEvent {
    @Override
    public String key() {
        return message.subject();
    }

    /** Equal for commands that say the same. */
    public String digest() {
        return Digests.of(MessageJson.write(message));
    }

    /** One for an order goes by the task that remembers its id, so that it cannot overtake the order. */
    public ProducerRecord<byte[], byte[]> onward(Topics topics) {
        return message.command().target() == CommandMessage.Target.ORDER
                ? toLedger(topics)
                : new QueueEvent.Control(this).toQueue(topics);
    }

    public ProducerRecord<byte[], byte[]> reply(Topics topics, CommandOutcome outcome) {
        ReplyMessage reply = ReplyMessage.of(message, outcome.verdict(), outcome.detail())
                .ignoring(Objects.requireNonNullElse(ignored, List.of()));
        return new ProducerRecord<>(
                topics.replies(),
                null,
                message.subject().getBytes(StandardCharsets.UTF_8),
                MessageJson.write(outcome.stale() ? reply.asStale() : reply),
                List.of(new Source(source).header()));
    }
}
