package io.nestline.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nestline.job.JobOutput;
import io.nestline.message.ErrorMessage;
import io.nestline.message.InvalidOrderException;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MessageJson;
import io.nestline.message.MetricsMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/**
 * All that is published for one record of the orders topic.
 *
 * @param result absent if the order's id could not be read
 * @param reason why there are no layouts; empty if the order was nested
 * @param withOrder whether a dead letter carries the record as it was received
 */
record Answer(
        Status status,
        @Nullable ResultMessage result,
        List<LayoutMessage> layouts,
        @Nullable MetricsMessage metrics,
        String reason,
        boolean withOrder) {
    static final String STATUS_HEADER = "nestline-status";
    static final String REASON_HEADER = "nestline-reason";
    static final String OMITTED_HEADER = "nestline-order-omitted";
    private static final int LONGEST_REASON = 2000;

    static Answer of(JobOutput output) {
        ResultMessage result = output.result();
        return new Answer(result.status(), result, output.layouts(), output.metrics(), describe(result.errors()), true);
    }

    static Answer rejected(InvalidOrderException refusal) {
        ResultMessage result = refusal.orderId()
                .map(id -> ResultMessage.rejected(id, refusal.errors()))
                .orElse(null);
        return new Answer(Status.REJECTED, result, List.of(), null, describe(refusal.errors()), true);
    }

    static Answer failed(@Nullable String orderId, String reason) {
        ResultMessage result = orderId == null ? null : ResultMessage.failed(orderId, reason);
        return new Answer(Status.FAILED, result, List.of(), null, reason, true);
    }

    /** What to publish instead when Kafka finds one of the messages too large. */
    Answer smaller() {
        String orderId = result == null ? null : result.orderId();
        if (status.isNested()) {
            return failed(
                    orderId,
                    "The order was nested, but its result or one of its layouts is too large for a Kafka message. "
                            + "Split the order, set \"outputs\" to [], or raise the topics' max.message.bytes.");
        }
        ResultMessage brief = null;
        if (orderId != null) {
            brief = status == Status.FAILED
                    ? ResultMessage.failed(orderId, briefReason())
                    : ResultMessage.rejected(orderId, List.of(new ErrorMessage(ErrorMessage.WHOLE, briefReason())));
        }
        return new Answer(status, brief, List.of(), null, reason, false);
    }

    List<ProducerRecord<byte[], byte[]>> messages(Topics topics, ConsumerRecord<byte[], byte[]> order) {
        Source source = Source.of(order);
        var messages = new ArrayList<ProducerRecord<byte[], byte[]>>();
        layouts.forEach(layout -> messages.add(message(topics.layouts(), layout.key(), layout, source)));
        if (result != null) {
            messages.add(message(topics.results(), result.orderId(), result, source));
        }
        if (metrics != null) {
            messages.add(message(topics.metrics(), metrics.key(), metrics, source));
        }
        if (!status.isNested()) {
            messages.add(deadLetter(topics.deadLetters(), order));
        }
        return messages;
    }

    /** For the log: one line, whatever the order's text holds. */
    String summary() {
        String name = result == null ? "An order with no readable id" : "Order " + result.orderId();
        String detail = result == null || !status.isNested()
                ? briefReason()
                : String.format(
                        Locale.ROOT,
                        "%d placed, utilisation %.1f%%, %.1f s",
                        result.metrics().partsPlaced(),
                        100 * result.metrics().utilization(),
                        result.metrics().seconds());
        return (name + " (" + status + "): " + detail).replaceAll("\\p{Cc}", " ");
    }

    static ProducerRecord<byte[], byte[]> message(String topic, String key, Record value, Source source) {
        return new ProducerRecord<>(
                topic, null, key.getBytes(UTF_8), MessageJson.write(value), List.of(source.header()));
    }

    private ProducerRecord<byte[], byte[]> deadLetter(String topic, ConsumerRecord<byte[], byte[]> order) {
        Headers headers = withOrder ? new RecordHeaders(order.headers().toArray()) : new RecordHeaders();
        // A replayed dead letter still has those of its last time round.
        List.of(Source.HEADER, STATUS_HEADER, REASON_HEADER, OMITTED_HEADER).forEach(headers::remove);
        headers.add(Source.of(order).header());
        headers.add(STATUS_HEADER, status.toString().getBytes(UTF_8));
        headers.add(REASON_HEADER, briefReason().getBytes(UTF_8));
        if (!withOrder) {
            headers.add(OMITTED_HEADER, "too large".getBytes(UTF_8));
            return new ProducerRecord<>(topic, null, null, null, new byte[0], headers);
        }
        return new ProducerRecord<>(topic, null, order.key(), order.value(), headers);
    }

    private String briefReason() {
        return reason.length() <= LONGEST_REASON ? reason : reason.substring(0, LONGEST_REASON) + "...";
    }

    private static String describe(List<ErrorMessage> errors) {
        return errors.stream().map(ErrorMessage::toString).collect(Collectors.joining(" | "));
    }
}
