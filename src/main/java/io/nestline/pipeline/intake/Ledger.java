package io.nestline.pipeline.intake;

import io.nestline.message.CommandMessage;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ReplyMessage.Verdict;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.OrderBatch;
import io.nestline.pipeline.stored.OrderSummary;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Sending;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each id with a digest of its order, and lets only the first through. It sends each command to where its
 * order is: to the queue, or to its layouts. A worker's null value frees an id.
 */
final class Ledger extends Step {
    /**
     * What is stored for an id. The first release stored only the first three.
     *
     * @param digest empty for an id that is free
     * @param accepted false once the order is cancelled, so that another may take its id
     * @param nestId once it has layouts: of the order or pool that they belong to
     * @param pending a cancel that waits for the result, or any command that has overtaken its order
     */
    record Entry(
            String digest,
            String source,
            boolean accepted,
            @Nullable Boolean cancelled,
            @Nullable String nestId,
            @Nullable Command pending) {
        static final Entry FREE = new Entry("", "", false, null, null, null);

        Entry with(@Nullable Command command) {
            return new Entry(digest, source, accepted, cancelled, nestId, command);
        }
    }

    static final String NAME = "ledger";
    static final String STORE = "ids";
    private static final Logger LOG = Logger.getLogger(Ledger.class);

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
        if (event instanceof Command command && command.message().command() == CommandMessage.Kind.CUT) {
            layouts().cut(command);
        } else if (event instanceof Command command) {
            route(command);
        } else if (event instanceof LedgerEvent.Answered answered) {
            close(answered);
        } else if (event instanceof LedgerEvent.Nested nested) {
            layouts().add(nested);
        } else if (event instanceof LedgerEvent.Withdrawal withdrawal) {
            layouts().withdraw(withdrawal);
            send(new QueueEvent.Released(withdrawal.cancel().source()).toQueue(topics));
        } else {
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
                accept(sending, summary, first.pending);
            } else {
                refuse(Answer.rejected(sending, summary.errors()));
            }
        }
    }

    private void accept(Sending sending, OrderSummary summary, @Nullable Command early) {
        QueuedOrder order = QueuedOrder.of(sending, place(), summary);
        announce(sending.message(topics.progress(), order.orderId(), ProgressMessage.queued(order.orderId())));
        if (summary.replaces() != null) {
            send(new Command(
                            CommandMessage.cancel(
                                    summary.replaces(), Objects.requireNonNullElse(summary.keep(), List.of())),
                            order.source(),
                            order.sentAt())
                    .toLedger(topics));
        }
        send(new QueueEvent.Arrival(List.of(order)).toQueue(topics));
        if (early != null && early.sentAt() >= order.sentAt()) {
            route(early);
        }
    }

    private void route(Command command) {
        String id = command.key();
        var stored = ids().find(id);
        Entry entry = stored.map(Remembered.Stamped::value).orElse(Entry.FREE);
        long at = stored.map(Remembered.Stamped::at).orElseGet(this::now);
        boolean cancels = command.message().command() == CommandMessage.Kind.CANCEL;
        if (!entry.accepted) {
            // Orders and commands have topics of their own, and an order may be slow to read. A cancel outweighs a
            // finish.
            if (cancels || entry.pending == null || entry.pending.message().command() != CommandMessage.Kind.CANCEL) {
                ids().update(id, entry.with(command), at);
            }
            replyForFreeId(command, entry, cancels);
        } else if (entry.nestId != null && cancels) {
            send(new LedgerEvent.Withdrawal(entry.nestId, command).toLedger(topics));
        } else if (entry.nestId != null) {
            reply(command, Verdict.REFUSED, "The order has its result already.");
        } else {
            send(new QueueEvent.Control(command, QueuedOrder.key(id, entry.source)).toQueue(topics));
            if (cancels) {
                ids().update(id, entry.with(command), at);
                reply(
                        command,
                        Verdict.ACCEPTED,
                        "The order is cancelled. Should its result come first, its layouts are withdrawn.");
            }
        }
        if (cancels && (!entry.accepted || entry.nestId == null)) {
            send(new QueueEvent.Released(command.source()).toQueue(topics));
        }
    }

    private void replyForFreeId(Command command, Entry entry, boolean cancels) {
        if (entry.cancelled != null) {
            reply(command, cancels ? Verdict.ACCEPTED : Verdict.REFUSED, "The order has been cancelled.");
        } else if (!entry.digest.isEmpty()) {
            reply(command, Verdict.REFUSED, "The order was rejected, so nothing of it is cut.");
        } else {
            reply(
                    command,
                    Verdict.UNKNOWN,
                    "No order of this id waits, runs or has layouts. If one was sent before this command and is still being read, the command applies to it.");
        }
    }

    private void close(LedgerEvent.Answered answered) {
        ids().find(answered.key())
                .filter(stored -> stored.value().source.equals(answered.source()))
                .ifPresent(stored -> {
                    Entry entry = stored.value();
                    String nestId = answered.nestId();
                    ids().update(
                                    answered.key(),
                                    new Entry(
                                            entry.digest,
                                            entry.source,
                                            nestId != null,
                                            nestId == null ? true : null,
                                            nestId,
                                            null),
                                    stored.at());
                    if (nestId != null && entry.pending != null) {
                        send(new LedgerEvent.Withdrawal(nestId, entry.pending).toLedger(topics));
                    }
                });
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

    private LayoutLedger layouts() {
        return new LayoutLedger(this, context().getStateStore(LayoutLedger.STORE));
    }
}
