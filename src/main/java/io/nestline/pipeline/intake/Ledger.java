package io.nestline.pipeline.intake;

import io.nestline.message.CommandMessage;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ReplyMessage.Verdict;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.CommandOutcome;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.OrderBatch;
import io.nestline.pipeline.stored.OrderSummary;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Sending;
import io.nestline.reading.CommandReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each id with a digest of its order, and lets only the first through. It sends each command for an order on behind
 * that order. A worker's null value frees an id.
 */
final class Ledger extends Step {
    /**
     * What is stored for an id. The first release stored only the first three.
     *
     * @param digest empty for an id that is free
     * @param accepted false once the order is cancelled, so that another may take its id
     * @param pending of format 2: a cancel that waits for the result, or a command that has overtaken its order
     * @param early the commands that have overtaken their order
     */
    record Entry(
            String digest,
            String source,
            boolean accepted,
            @Nullable Boolean cancelled,
            @Nullable Command pending,
            @Nullable List<Command> early) {
        static final Entry FREE = new Entry("", "", false, null, null, null);

        List<Command> waiting() {
            return early == null ? Stream.ofNullable(pending).toList() : early;
        }

        /** The oldest make way, so that the entry fits in a message. */
        Entry with(Command command) {
            List<Command> kept = new ArrayList<>(waiting());
            kept.add(command);
            Entry entry = new Entry(digest, source, accepted, cancelled, null, kept);
            while (kept.size() > 1
                    && (kept.size() > MOST_EARLY || MessageJson.write(entry).length > CommandReader.MOST_BYTES)) {
                kept.remove(0);
            }
            return entry;
        }
    }

    static final String NAME = "ledger";
    static final String STORE = "ids";
    private static final Logger LOG = Logger.getLogger(Ledger.class);
    private static final int MOST_EARLY = 20;

    Ledger(IntakeContext intake) {
        super(NAME, intake);
    }

    @Override
    void take(Record<byte[], byte[]> record) {
        if (record.value() == null && record.key() != null) {
            ids().put(new String(record.key(), StandardCharsets.UTF_8), Entry.FREE);
            return;
        }
        LedgerEvent event = LedgerEvent.FORMAT.read(record.value()).orElse(null);
        if (event instanceof Command command) {
            route(command);
        } else if (event instanceof LedgerEvent.Answered answered) {
            close(answered);
        } else if (event instanceof LedgerEvent.Renewed renewed) {
            entry(renewed.key(), renewed.source()).ifPresent(stored -> ids().put(renewed.key(), stored.value()));
        } else if (event instanceof LedgerEvent.Withdrawal withdrawal) {
            send(new QueueEvent.Control(withdrawal.cancel()).toQueue(topics));
        } else if (event == null) {
            OrderBatch.read(record.value())
                    .filter(batch -> batch.summary() != null)
                    .ifPresentOrElse(this::enter, () -> refuseUnreadable(record));
        }
    }

    private void enter(OrderBatch batch) {
        Sending sending = batch.first();
        OrderSummary summary = Objects.requireNonNull(batch.summary());
        boolean valid = summary.errors().isEmpty();
        var stored = ids().find(sending.orderId());
        Entry first = stored.map(Remembered.Stamped::value).orElse(Entry.FREE);
        // A rejected order may be valid by now, if what it lacked was a machine's profile.
        if (first.digest.equals(summary.digest()) && (first.accepted || first.cancelled != null || !valid)) {
            announceRepeat(sending, first, stored.orElseThrow().at());
        } else if (first.accepted) {
            refuse(Answer.conflict(sending, first.source));
        } else {
            ids().put(
                            sending.orderId(),
                            new Entry(summary.digest(), sending.source().place(), valid, null, null, null));
            if (valid) {
                accept(sending, summary, first.waiting());
            } else {
                refuse(Answer.rejected(sending, summary.errors()));
            }
        }
    }

    private void accept(Sending sending, OrderSummary summary, List<Command> early) {
        QueuedOrder order = QueuedOrder.of(sending, place(), summary);
        announce(sending.message(topics.progress(), order.orderId(), ProgressMessage.queued(order.orderId())));
        if (summary.replaces() != null) {
            send(new Command(
                            CommandMessage.cancel(
                                    summary.replaces(), Objects.requireNonNullElse(summary.keep(), List.of())),
                            order.source(),
                            order.sentAt(),
                            null)
                    .toLedger(topics));
        }
        var arrival = new QueueEvent.Arrival(List.of(order), summary.book()).toQueue(topics);
        send(intake.fits().test(arrival) ? arrival : new QueueEvent.Arrival(List.of(order), null).toQueue(topics));
        early.stream().filter(command -> command.sentAt() >= order.sentAt()).forEach(this::route);
    }

    private void route(Command command) {
        var stored = ids().find(command.key());
        Entry entry = stored.map(Remembered.Stamped::value).orElse(Entry.FREE);
        // Format 2 sent the commands for layouts this way too.
        if (entry.accepted || command.message().command().target() != CommandMessage.Target.ORDER) {
            send(new QueueEvent.Control(command).toQueue(topics));
            return;
        }
        CommandOutcome outcome = outcomeForFreeId(command, entry);
        if (outcome.verdict() != Verdict.REFUSED) {
            // Orders and commands have topics of their own, and an order may be slow to read.
            ids().update(
                            command.key(),
                            entry.with(command),
                            stored.map(Remembered.Stamped::at).orElseGet(this::now));
        }
        reply(command, outcome);
    }

    private static CommandOutcome outcomeForFreeId(Command command, Entry entry) {
        if (entry.cancelled != null) {
            return new CommandOutcome(
                    command.message().command() == CommandMessage.Kind.CANCEL ? Verdict.ACCEPTED : Verdict.REFUSED,
                    "The order has been cancelled.",
                    false);
        }
        return entry.digest.isEmpty()
                ? CommandOutcome.unknown(
                        "No order of this id waits, runs or has layouts. If one was sent before this command and is still being read, the command applies to it.")
                : CommandOutcome.refused("The order was rejected, so nothing of it is cut.");
    }

    private void close(LedgerEvent.Answered answered) {
        entry(answered.key(), answered.source()).ifPresent(stored -> {
            Entry entry = stored.value();
            if (answered.nestId() == null) {
                ids().update(
                                answered.key(),
                                new Entry(entry.digest, entry.source, false, true, null, null),
                                stored.at());
            } else if (entry.pending != null) {
                route(entry.pending);
            }
        });
    }

    private Optional<Remembered.Stamped<Entry>> entry(String id, String source) {
        return ids().find(id).filter(stored -> stored.value().source.equals(source));
    }

    private void refuse(Answer answer) {
        publish(answer.sending().value() == null ? answer.smaller() : answer);
    }

    /** Tells a sender who waits for an answer that it is the first sending's. */
    private void announceRepeat(Sending sending, Entry first, long firstAt) {
        var notice = sending.message(topics.progress(), sending.orderId(), ProgressMessage.repeated(sending.orderId()));
        notice.headers().add(HeaderNames.header(HeaderNames.FIRST_SOURCE, first.source));
        notice.headers()
                .add(HeaderNames.header(
                        HeaderNames.FIRST_AT, Instant.ofEpochMilli(firstAt).toString()));
        announce(notice);
        intake.meters().repeated();
        sending.logging(() -> LOG.infof(
                "The order at %s repeats that at %s, and is dropped.",
                sending.source().place(), first.source));
    }

    private Remembered<Entry> ids() {
        return new Remembered<>(context().getStateStore(STORE), Entry.class, intake);
    }
}
