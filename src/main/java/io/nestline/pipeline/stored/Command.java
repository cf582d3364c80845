package io.nestline.pipeline.stored;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Source;
import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * A command on its way through intake.
 *
 * @param source where it lies, or the order that replaces its order
 * @param sentAt by its sender's clock
 */
public record Command(CommandMessage message, String source, long sentAt) implements LedgerEvent {
    /** Layouts are kept with their order or pool, whose id is theirs without the number. */
    @Override
    public String key() {
        return message.command() == CommandMessage.Kind.CUT
                ? message.subject().replaceFirst("-\\d+\\z", "")
                : message.subject();
    }

    public ProducerRecord<byte[], byte[]> reply(Topics topics, ReplyMessage.Verdict verdict, String detail) {
        return new ProducerRecord<>(
                topics.replies(),
                null,
                message.subject().getBytes(StandardCharsets.UTF_8),
                MessageJson.write(new ReplyMessage(MessageJson.SCHEMA_VERSION, message, verdict, detail)),
                List.of(new Source(source).header()));
    }
}
