package io.nestline.pipeline.queue;

import io.nestline.job.lines.Claim;
import io.nestline.message.CommandMessage;
import io.nestline.pipeline.book.Book;
import io.nestline.pipeline.inventory.StockCommands;
import io.nestline.pipeline.inventory.Stockroom;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.CommandOutcome;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Register;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Carries out each command once, in the book, the stock or the queue, and replies. */
final class CommandDesk {
    /** What is stored of an accepted command that has an id. */
    private record Receipt(String digest, String detail) {}

    /** A second {@code finish} this soon after the one that closed a pool is the same command, sent twice. */
    private static final long REPEAT_MILLISECONDS = 2000;

    private static final String RECEIPTS = "receipt/";
    private static final String POSTPONED = "postponed/";
    private static final String ADOPTED = "adopted";

    private final Register register;
    private final Book book;
    private final StockCommands stock;
    private final Jobs jobs;
    private final Leases leases;
    private final Allotments allotments;
    private final Outbox outbox;
    private final Duration memory;
    private final Deque<String> postponed;

    CommandDesk(
            Register register,
            Book book,
            Stockroom room,
            Jobs jobs,
            Leases leases,
            Allotments allotments,
            Outbox outbox,
            Duration memory) {
        this.register = register;
        this.book = book;
        stock = new StockCommands(room);
        this.jobs = jobs;
        this.leases = leases;
        this.allotments = allotments;
        this.outbox = outbox;
        this.memory = memory;
        postponed = new ArrayDeque<>(register.keys(POSTPONED));
    }

    /** One that comes before the book knows all that earlier formats stored waits for that, and so do those behind it. */
    void take(Command command, long now) {
        if (command.message().command().target() == CommandMessage.Target.STOCK
                || (postponed.isEmpty() && isReady(command))) {
            carryOut(command, now);
            return;
        }
        long number =
                postponed.isEmpty() ? 0 : Long.parseLong(postponed.getLast().substring(POSTPONED.length())) + 1;
        postponed.add(String.format(Locale.ROOT, "%s%019d", POSTPONED, number));
        register.put(postponed.getLast(), command);
    }

    private boolean isReady(Command command) {
        return register.has(ADOPTED)
                && !(command.message().command().target() == CommandMessage.Target.ORDER
                        && book.isUnread(command.key()));
    }

    void allAdopted() {
        register.mark(ADOPTED);
    }

    void takePostponed(long now) {
        while (!postponed.isEmpty()) {
            Command command = register.get(postponed.getFirst(), Command.class).orElseThrow();
            if (!isReady(command)) {
                return;
            }
            register.remove(postponed.removeFirst());
            carryOut(command, now);
            book.settle(now);
        }
    }

    void drafted(QueueEvent.Drafted drafted, long now) {
        reply(drafted.command(), book.drafted(drafted, allotments.allotted(), now), now);
    }

    private void carryOut(Command command, long now) {
        CommandMessage message = command.message();
        Receipt receipt = receiptKey(message)
                .flatMap(key -> register.get(key, Receipt.class))
                .orElse(null);
        if (receipt != null) {
            outbox.reply(
                    command,
                    receipt.digest.equals(command.digest())
                            ? CommandOutcome.accepted(receipt.detail)
                            : CommandOutcome.refused(
                                    "That commandId belongs to an earlier command that says something else. Give each command an id of its own."));
        } else if (message.command().target() == CommandMessage.Target.STOCK) {
            reply(command, stock.carryOut(message, allotments.allotted().getOrDefault(message.subject(), 0)), now);
        } else if (message.command() == CommandMessage.Kind.FINISH) {
            reply(command, finish(message.subject(), now), now);
        } else {
            book.carryOut(command, allotments.allotted(), now).ifPresent(outcome -> {
                reply(command, outcome, now);
                if (outcome.isAccepted() && message.command().target() == CommandMessage.Target.ORDER) {
                    book.turn(message.subject()).ifPresent(this::follow);
                }
            });
        }
    }

    private void reply(Command command, CommandOutcome outcome, long now) {
        receiptKey(command.message()).filter(key -> outcome.isAccepted()).ifPresent(key -> {
            register.put(key, new Receipt(command.digest(), outcome.detail()));
            register.remind(key, now + memory.toMillis());
        });
        outbox.reply(command, outcome);
    }

    /** Senders who number their commands by themselves do not get in each other's way. */
    private static Optional<String> receiptKey(CommandMessage message) {
        return Optional.ofNullable(message.arguments().commandId())
                .map(id ->
                        RECEIPTS + message.command() + "/" + message.subject().length() + "/" + message.subject() + id);
    }

    /** Brings the order's job into line with the book. */
    void follow(Book.Turn turn) {
        QueuedOrder order = turn.order();
        Job job = jobs.withOrder(order.key())
                .or(() -> nesting(order.orderId(), Claims::orders))
                .orElse(null);
        if (job == null) {
            return;
        }
        QueuedOrder member = job.group != null
                ? null
                : job.orders.stream()
                        .filter(each -> each.key().equals(order.key()))
                        .findAny()
                        .orElse(null);
        if (member != null && turn.cancelled() && job.lease == null) {
            leases.cancel(job, List.of(member));
        } else if (member != null && turn.cancelled()) {
            jobs.markCancelled(job, member);
            leases.instruct(job);
        } else if (job.lease != null && !turn.claimHolds()) {
            leases.recall(job);
        } else if (member != null && job.lease == null) {
            leases.reconsider(job, member);
        }
    }

    private Optional<Job> nesting(String orderId, Function<Claims, List<Claim>> among) {
        return jobs.leased().stream()
                .filter(job -> job.claims().stream()
                        .flatMap(claims -> among.apply(claims).stream())
                        .anyMatch(claim -> claim.orderId().equals(orderId)))
                .findAny();
    }

    private CommandOutcome finish(String orderId, long now) {
        Job job = book.turn(orderId)
                .flatMap(turn -> jobs.withOrder(turn.order().key()))
                .or(() -> nesting(orderId, Claims::due))
                .orElse(null);
        if (job == null) {
            return CommandOutcome.refused(
                    book.waits(orderId)
                            ? "No search of the order runs. To have it nested now, release it."
                            : "The order has its result already.");
        }
        if (job.open || now < job.closedAt + REPEAT_MILLISECONDS) {
            jobs.change(job, () -> {
                job.closedAt = job.open ? now : job.closedAt;
                job.open = false;
            });
            return CommandOutcome.accepted("The pool waits for no more orders.");
        }
        if (job.lease == null) {
            return CommandOutcome.refused(
                    "The order waits for a worker, so it has no layout to end with yet. Finish it once it runs, or change its priority.");
        }
        jobs.change(job, () -> job.finishing = true);
        leases.instruct(job);
        return CommandOutcome.accepted("The search ends with its best layout so far.");
    }
}
