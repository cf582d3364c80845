package io.nestline.pipeline.worker;

import io.nestline.job.lines.LayoutAccount;
import io.nestline.job.result.JobOutput;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.wording.Wording;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.MessageLimits;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.monitoring.Meters;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.JobReport;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.PublishedLayout;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Sending;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/**
 * All that is published for one job, in one transaction.
 *
 * @param orders all that the job had
 * @param answers none for a release of the order book, whose orders get their results from the clerk
 * @param accounts one for each of the layouts
 * @param requeued new jobs for the same lane
 * @param wantsMoreStock if so, the whole job waits again
 */
record Publication(
        List<Sending> orders,
        List<Answer> answers,
        List<LayoutMessage> layouts,
        List<LayoutAccount> accounts,
        List<MetricsMessage> metrics,
        List<JobReport.OrderRow> rows,
        List<List<Sending>> requeued,
        boolean wantsMoreStock) {
    private static final Logger LOG = Logger.getLogger(Publication.class);

    static final Publication TOO_LITTLE_STOCK =
            new Publication(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), true);

    /** Of an order that has nothing for the machines. */
    static Publication of(Answer answer) {
        return new Publication(
                List.of(answer.sending()),
                List.of(answer),
                List.of(),
                List.of(),
                List.of(),
                List.of(row(answer)),
                List.of(),
                false);
    }

    static Publication answered(List<Answer> answers, OrderDocument nested, JobOutput output) {
        return new Publication(
                answers.stream().map(Answer::sending).toList(),
                answers,
                output.layouts(),
                LayoutAccount.of(nested, output),
                output.metrics(),
                answers.stream().map(Publication::row).toList(),
                List.of(),
                false);
    }

    /** A search that placed nothing is tried again, and is no nest to count. */
    static Publication released(
            List<Sending> orders, List<JobReport.OrderRow> rows, OrderDocument nested, JobOutput output) {
        return new Publication(
                orders,
                List.of(),
                output.layouts(),
                LayoutAccount.of(nested, output),
                output.layouts().isEmpty() ? List.of() : output.metrics(),
                rows,
                List.of(),
                false);
    }

    private static JobReport.OrderRow row(Answer answer) {
        ResultMessage result = answer.result();
        return new JobReport.OrderRow(
                answer.sending().orderId(),
                result == null ? List.of() : result.unplaced(),
                List.of(),
                answer.status().isNested() ? null : answer.briefReason());
    }

    static Publication again(List<List<Sending>> jobs) {
        return new Publication(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), jobs, false);
    }

    static Publication apart(List<Sending> pool) {
        return again(pool.stream().map(List::of).toList());
    }

    /** A pool is broken up instead, so that only the order at fault fails. The book does the same with a release. */
    static Publication failed(List<Sending> job, Claims claims, String reason) {
        if (claims.release() == null) {
            return job.size() > 1 ? apart(job) : of(Answer.failed(job.get(0), reason));
        }
        String brief = Wording.shortened(reason, 300);
        return new Publication(
                job,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                claims.due().stream()
                        .map(claim -> new JobReport.OrderRow(claim.orderId(), List.of(), List.of(), brief))
                        .toList(),
                List.of(),
                false);
    }

    /** What to publish instead when one of the messages is too large for its topic. */
    Publication smaller(Claims claims) {
        if (answers.size() == 1) {
            return of(answers.get(0).smaller());
        }
        return orders.isEmpty() ? this : failed(orders, claims, Answer.TOO_LARGE);
    }

    /** For the dispatcher. {@code places} are those of the {@link #messages}. */
    QueueEvent done(long lease, List<Archive.Place> places) {
        List<PublishedLayout> published = IntStream.range(0, layouts.size())
                .mapToObj(at -> new PublishedLayout(accounts.get(at), places.get(at)))
                .toList();
        return new QueueEvent.Done(
                lease,
                requeued.stream()
                        .map(job -> job.stream()
                                .map(sending -> QueuedOrder.key(
                                        sending.orderId(), sending.source().place()))
                                .toList())
                        .toList(),
                wantsMoreStock,
                new JobReport(
                        published,
                        rows,
                        metrics.isEmpty() ? null : metrics.get(0).metrics()));
    }

    /** The layouts come first. A message that no topic would take is a {@link RecordTooLargeException}. */
    List<ProducerRecord<byte[], byte[]>> messages(Topics topics, MessageLimits limits, long lease) {
        var messages = new ArrayList<ProducerRecord<byte[], byte[]>>();
        layouts.forEach(layout -> messages.add(Sending.layout(orders, layout, topics, limits)));
        for (Answer answer : answers) {
            if (!answer.status().isNested()) {
                // Whoever sees this result, and then sends the order again, comes after this in the ledger.
                messages.add(LedgerEvent.forget(answer.sending().orderId(), topics));
            }
            var own = answer.messages(topics);
            own.get(0).headers().add(HeaderNames.header(HeaderNames.LEASE, String.valueOf(lease)));
            messages.addAll(own);
        }
        List<Sending> nested = orders.stream()
                .filter(order -> rows.stream().anyMatch(row -> row.orderId().equals(order.orderId())))
                .toList();
        metrics.forEach(nest -> messages.add(Sending.message(nested, topics.metrics(), nest.key(), nest)));
        if (!messages.stream().allMatch(limits::allow)) {
            throw new RecordTooLargeException("An answer is too large for its topic.");
        }
        return messages;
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
        } else if (answers.isEmpty() && !rows.isEmpty()) {
            String failure = rows.get(0).failure();
            LOG.log(
                    failure == null ? Logger.Level.INFO : Logger.Level.WARN,
                    "A release of " + rows.size() + " orders "
                            + (failure == null
                                    ? "gave " + layouts.size() + " layouts."
                                    : "failed: " + failure.replaceAll("\\p{Cc}", " ")));
        }
    }
}
