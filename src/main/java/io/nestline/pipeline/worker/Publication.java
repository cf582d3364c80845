package io.nestline.pipeline.worker;

import io.nestline.job.stock.Booking;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.MessageLimits;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.monitoring.Meters;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Sending;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/**
 * All that is published for one job, in one transaction. Each of its orders is either answered or queued again.
 *
 * @param requeued new jobs for the same lane
 * @param wantsMoreStock if so, the whole job waits again
 */
record Publication(
        List<Answer> answers,
        List<LayoutMessage> layouts,
        List<MetricsMessage> metrics,
        List<List<Sending>> requeued,
        List<Booking> bookings,
        boolean wantsMoreStock) {
    private static final Logger LOG = Logger.getLogger(Publication.class);

    /** For a key and the largest headers. */
    private static final int HEADROOM_BYTES = 160_000;

    static final Publication TOO_LITTLE_STOCK =
            new Publication(List.of(), List.of(), List.of(), List.of(), List.of(), true);

    static Publication of(Answer answer) {
        return of(List.of(answer), List.of(), List.of(), List.of());
    }

    static Publication of(
            List<Answer> answers, List<LayoutMessage> layouts, List<MetricsMessage> metrics, List<Booking> bookings) {
        return new Publication(answers, layouts, metrics, List.of(), bookings, false);
    }

    static Publication again(List<List<Sending>> jobs) {
        return new Publication(List.of(), List.of(), List.of(), jobs, List.of(), false);
    }

    static Publication apart(List<Sending> pool) {
        return again(pool.stream().map(List::of).toList());
    }

    /** A pool is broken up instead, so that only the order at fault fails. */
    static Publication failed(List<Sending> job, String reason) {
        return job.size() > 1 ? apart(job) : of(Answer.failed(job.get(0), reason));
    }

    /** What to publish instead when one of the messages is too large for its topic. */
    Publication smaller() {
        return switch (answers.size()) {
            case 0 -> this;
            case 1 -> of(answers.get(0).smaller());
            default -> apart(answers.stream().map(Answer::sending).toList());
        };
    }

    /** What the dispatcher is to hear, in this order. */
    List<QueueEvent> events(long lease) {
        return Stream.<QueueEvent>concat(
                        bookings.stream().map(QueueEvent.Reserved::new),
                        Stream.of(new QueueEvent.Done(lease, requeuedKeys(), wantsMoreStock)))
                .toList();
    }

    private List<List<String>> requeuedKeys() {
        return requeued.stream()
                .map(job -> job.stream()
                        .map(sending -> QueuedOrder.key(
                                sending.orderId(), sending.source().place()))
                        .toList())
                .toList();
    }

    /** A message that no topic would take is a {@link RecordTooLargeException}. */
    List<ProducerRecord<byte[], byte[]>> messages(Topics topics, MessageLimits limits, long lease) {
        var messages = new ArrayList<ProducerRecord<byte[], byte[]>>();
        for (LayoutMessage layout : layouts) {
            var message = message(layout, topics);
            // The job measured it without its headers, and without the orders of a pool.
            messages.add(
                    limits.allow(message)
                            ? message
                            : message(layout.within(limits.of(topics.layouts()) - HEADROOM_BYTES), topics));
        }
        for (Answer answer : answers) {
            // Whoever sees this result, and then sends a command or the order again, comes after these in the ledger.
            if (answer.status().isNested()) {
                LedgerEvent.of(
                                Objects.requireNonNull(answer.result()),
                                answer.sending().source())
                        .forEach(event -> messages.add(event.toLedger(topics)));
            } else {
                messages.add(new ProducerRecord<>(
                        topics.admitted(), answer.sending().orderId().getBytes(StandardCharsets.UTF_8), null));
            }
            var own = answer.messages(topics);
            own.get(0).headers().add(HeaderNames.header(HeaderNames.LEASE, String.valueOf(lease)));
            messages.addAll(own);
        }
        metrics.forEach(nest -> messages.add(about(topics.metrics(), nest.key(), nest, orderId -> true)));
        if (!messages.stream().allMatch(limits::allow)) {
            throw new RecordTooLargeException("An answer is too large for its topic.");
        }
        return messages;
    }

    private ProducerRecord<byte[], byte[]> message(LayoutMessage layout, Topics topics) {
        var message = about(topics.layouts(), layout.key(), layout, layout::holds);
        message.headers().add(HeaderNames.header(HeaderNames.LAYOUT_ID, layout.layoutId()));
        return message;
    }

    /** With the source of each order that it concerns, and the trace of the first. */
    private ProducerRecord<byte[], byte[]> about(String topic, String key, Record value, Predicate<String> concerns) {
        List<Sending> sendings = answers.stream()
                .filter(answer ->
                        answer.result() != null && concerns.test(answer.result().orderId()))
                .map(Answer::sending)
                .toList();
        var message = sendings.get(0).message(topic, key, value);
        sendings.stream().skip(1).map(sending -> sending.source().header()).forEach(message.headers()::add);
        return message;
    }

    /** To the log and the meters, once it is committed. */
    void report(Meters meters, Lane lane) {
        answers.forEach(meters::answered);
        answers.forEach(Answer::log);
        List<MetricsMessage> nests =
                metrics.stream().filter(nest -> nest.status().isNested()).toList();
        if (!nests.isEmpty()) {
            meters.searched(lane, nests.get(0).metrics());
            nests.forEach(meters::nested);
        }
        if (!requeued.isEmpty()) {
            LOG.infof("A pool could not be completed, and is queued again as %d jobs.", requeued.size());
        }
    }
}
