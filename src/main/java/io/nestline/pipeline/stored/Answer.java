package io.nestline.pipeline.stored;

import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.error.ErrorMessage;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The last word on one sending: its result, and a dead letter if it was not nested.
 *
 * @param result absent if the order's id could not be read, or belongs to an earlier order
 * @param reason why there are no layouts; empty if the order was nested
 * @param withOrder whether a dead letter carries the record as it was received
 */
public record Answer(
        Sending sending, Status status, @Nullable ResultMessage result, String reason, boolean withOrder) {
    public static final String TOO_LARGE =
            "The order was nested, but its result or one of its layouts is too large for a Kafka message, even without files. Split the order, or raise the topics' max.message.bytes.";

    private static final Logger LOG = Logger.getLogger(Answer.class);
    private static final int LONGEST_REASON = 2000;

    public static Answer of(Sending sending, ResultMessage result) {
        return new Answer(sending, result.status(), result, describe(result.errors()), true);
    }

    public static Answer rejected(Sending sending, List<ErrorMessage> errors) {
        String id = sending.orderId();
        return new Answer(
                sending,
                Status.REJECTED,
                id.isEmpty() ? null : ResultMessage.rejected(id, errors),
                describe(errors),
                true);
    }

    public static Answer failed(Sending sending, String reason) {
        String id = sending.orderId();
        return new Answer(sending, Status.FAILED, id.isEmpty() ? null : ResultMessage.failed(id, reason), reason, true);
    }

    /** For a record on one of Nestline's own topics that cannot be read. Its bytes are kept as a dead letter. */
    public static Answer unreadable(Sending record) {
        return failed(
                record,
                "The record at " + record.source().place()
                        + " was not written by this version of Nestline, or an earlier one. Send orders to the orders topic only.");
    }

    public static Answer cancelled(Sending sending) {
        return new Answer(sending, Status.CANCELLED, ResultMessage.cancelled(sending.orderId()), "called off", false);
    }

    public static Answer conflict(Sending sending, String firstSource) {
        return new Answer(
                sending,
                Status.REJECTED,
                null,
                "orderId: The id \"" + sending.orderId() + "\" belongs to the order at " + firstSource
                        + ", which has other content, and whose result stands. Give this order an id of its own.",
                true);
    }

    public boolean isConflict() {
        return result == null && !sending.orderId().isEmpty();
    }

    /** What to publish instead when one of the messages is too large for its topic. */
    public Answer smaller() {
        if (status.isNested()) {
            return failed(sending, TOO_LARGE);
        }
        ResultMessage brief = null;
        if (result != null) {
            brief = status == Status.FAILED
                    ? ResultMessage.failed(result.orderId(), briefReason())
                    : ResultMessage.rejected(
                            result.orderId(), List.of(new ErrorMessage(ErrorMessage.WHOLE, briefReason())));
        }
        return new Answer(sending, status, brief, reason, false);
    }

    public List<ProducerRecord<byte[], byte[]>> messages(Topics topics) {
        var messages = new ArrayList<ProducerRecord<byte[], byte[]>>();
        if (result != null) {
            messages.add(sending.message(topics.results(), result.orderId(), result));
        }
        if (isDeadLetter()) {
            messages.add(deadLetter(topics.deadLetters()));
        }
        return messages;
    }

    public boolean isDeadLetter() {
        return status == Status.REJECTED || status == Status.FAILED;
    }

    /** One line, whatever the order's text holds. */
    public void log() {
        String name = sending.orderId().isEmpty() ? "An order with no readable id" : "Order " + sending.orderId();
        String detail = result == null || !status.isNested()
                ? briefReason()
                : String.format(
                        Locale.ROOT,
                        "%d placed, utilisation %.1f%%, %.1f s",
                        result.metrics().partsPlaced(),
                        100 * result.metrics().utilization(),
                        result.metrics().seconds());
        String line = (name + " (" + status + "): " + detail).replaceAll("\\p{Cc}", " ");
        sending.logging(() -> LOG.log(isDeadLetter() ? Logger.Level.WARN : Logger.Level.INFO, line));
    }

    private ProducerRecord<byte[], byte[]> deadLetter(String topic) {
        List<Header> headers = new ArrayList<>(withOrder ? sending.headers() : List.of());
        headers.removeIf(HeaderNames::isOurs);
        headers.add(sending.source().header());
        headers.add(HeaderNames.header(HeaderNames.STATUS, status.toString()));
        headers.add(HeaderNames.header(HeaderNames.REASON, briefReason()));
        if (!sending.orderId().isEmpty()) {
            headers.add(HeaderNames.header(HeaderNames.ORDER_ID, sending.orderId()));
        }
        if (isConflict()) {
            headers.add(HeaderNames.header(HeaderNames.CONFLICT, "true"));
        }
        if (!withOrder) {
            headers.add(HeaderNames.header(HeaderNames.OMITTED, "too large"));
            return new ProducerRecord<>(topic, null, null, null, new byte[0], headers);
        }
        return new ProducerRecord<>(topic, null, sending.key(), sending.value(), headers);
    }

    public String briefReason() {
        return reason.length() <= LONGEST_REASON ? reason : reason.substring(0, LONGEST_REASON) + "...";
    }

    private static String describe(List<ErrorMessage> errors) {
        return errors.stream().map(ErrorMessage::toString).collect(Collectors.joining(" | "));
    }
}
