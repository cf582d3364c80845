package io.nestline.pipeline.book;

import io.nestline.job.lines.Claim;
import io.nestline.message.Figures;
import io.nestline.message.ResultMessage;
import io.nestline.pipeline.book.BookedOrder.Flag;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.ClerkTask;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.CommandOutcome;
import io.nestline.pipeline.stored.JobReport;
import io.nestline.pipeline.stored.PublishedLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Enters what a job has published, and gives an order its result once nothing of it is left to nest. */
final class JobReports {

    private final BookRecords records;
    private final Bookings bookings;
    private final OrderCommands commands;
    private final BookOutlet outlet;

    JobReports(BookRecords records, Bookings bookings, OrderCommands commands, BookOutlet outlet) {
        this.records = records;
        this.bookings = bookings;
        this.commands = commands;
        this.outlet = outlet;
    }

    /** The job's claims end with it. Commands that it lost the race with are carried out on its layouts. */
    void enter(Claims claims, JobReport report, String nestId, long now) {
        Map<String, BookedOrder> orders = new LinkedHashMap<>();
        claims.orders()
                .forEach(claim -> records.order(claim.orderId())
                        .filter(order -> order.claim != null)
                        .ifPresent(order -> orders.put(order.id(), order)));
        for (PublishedLayout published : report.layouts()) {
            List<BookedOrder> own = published.account().orderIds().stream()
                    .flatMap(id -> Stream.ofNullable(orders.get(id)))
                    .toList();
            if (!own.isEmpty()) {
                keepIfWanted(published.account().layoutId(), own);
                bookings.enter(published, own, nestId, now);
            }
        }
        for (JobReport.OrderRow row : report.orders()) {
            BookedOrder order = orders.get(row.orderId());
            if (order != null && claims.release() == null) {
                endFirstJob(order, row);
            } else if (order != null) {
                endRelease(order, row, claims, report);
            }
        }
        if (report.orders().isEmpty()) {
            // The search came to no verdict on the stock.
            orders.values().stream()
                    .filter(order -> order.claim != null && !order.claim.later())
                    .forEach(BookedOrder::tryAgain);
        }
        orders.values().forEach(order -> order.claim = null);
        for (BookedOrder order : orders.values()) {
            if (records.order(order.queued).isPresent()) {
                catchUp(order);
            }
        }
    }

    /** A search that began after the cancel nests only the copies of layouts that were kept. */
    private static void keepIfWanted(String layoutId, List<BookedOrder> orders) {
        for (BookedOrder order : orders) {
            if (order.cancellation != null && order.cancellation.pending() == null) {
                order.cancellation = order.cancellation.keeping(layoutId);
            }
        }
    }

    private void endFirstJob(BookedOrder order, JobReport.OrderRow row) {
        if (row.failure() != null) {
            // Its id is free again, so that it can be replayed.
            records.forget(order);
            return;
        }
        order.set(Flag.QUEUED, false);
        order.set(Flag.ANSWERED, true);
        giveUp(order, row.unplaced());
    }

    private void endRelease(BookedOrder order, JobReport.OrderRow row, Claims claims, JobReport report) {
        Claim claim = Objects.requireNonNull(order.claim);
        String failure = row.failure();
        if (!order.is(Flag.ANSWERED)) {
            order.search = report.search() == null ? order.search : report.search();
            row.warnings().stream()
                    .takeWhile(any -> order.warnings.size() < JobReport.MOST_WARNINGS)
                    .forEach(order.warnings::add);
        }
        if (claim.later()) {
            return;
        }
        int material = order.terms().lines().get(claim.copies().get(0).line()).material();
        boolean awaitsDelivery = failure == null && !row.unplaced().isEmpty() && order.queued.inventory() != null;
        // Sharing must never leave an order worse off.
        boolean triesAlone = failure != null
                ? claims.orders().size() > 1
                : !row.unplaced().isEmpty() && !awaitsDelivery && claims.due().size() > 1;
        order.set(Flag.ALONE, triesAlone);
        order.shortMaterials.remove(material);
        if (awaitsDelivery) {
            order.shortMaterials.add(material);
            row.unplaced()
                    .forEach(missing -> order.change(
                            missing.partId(), line -> line.withUnplaced(line.unplaced(), missing.reason())));
            if (!report.layouts().isEmpty()) {
                // Its allotment may not have been all that is free.
                order.restocked.add(material);
            }
        } else if (!triesAlone && failure != null) {
            order.failure = failure;
            giveUp(
                    order,
                    claim.copies().stream()
                            .map(copies -> new ResultMessage.UnplacedRow(
                                    order.terms().lines().get(copies.line()).partId(), copies.count(), failure))
                            .toList());
        } else if (!triesAlone) {
            giveUp(order, row.unplaced());
        }
    }

    static void giveUp(BookedOrder order, List<ResultMessage.UnplacedRow> unplaced) {
        unplaced.forEach(row ->
                order.change(row.partId(), line -> line.withUnplaced(line.unplaced() + row.quantity(), row.reason())));
    }

    /** Of an order whose claim has just ended. */
    private void catchUp(BookedOrder order) {
        Command cancel = order.cancellation == null ? null : order.cancellation.pending();
        if (cancel != null) {
            CommandOutcome outcome = commands.cancel(order, cancel);
            if (!order.layoutIds.isEmpty()) {
                outlet.reply(cancel, outcome);
            }
        } else if (order.cancellation == null) {
            commands.withdrawSurplus(order);
        }
        records.changed(order);
    }

    /** For an order that is nested from the book. One that is queued gets its result from its worker. */
    void answerIfSettled(BookedOrder order) {
        if (order.is(Flag.ANSWERED)
                || order.is(Flag.QUEUED)
                || order.is(Flag.HELD)
                || order.claim != null
                || order.terms == null
                || (order.cancellation == null && order.hasCopiesToNest())) {
            return;
        }
        order.set(Flag.ANSWERED, true);
        if (order.cancellation != null) {
            outlet.answerCancelled(order.queued, order.layoutIds.isEmpty());
            return;
        }
        String failure = order.layoutIds.isEmpty() ? order.failure : null;
        outlet.ask(new ClerkTask.Report(
                order.queued,
                records.layoutsOf(order).stream()
                        .filter(layout -> layout.sheets() > 0)
                        .map(BookedLayout::forClerk)
                        .toList(),
                IntStream.range(0, order.lines.size())
                        .filter(at -> order.lines.get(at).open() > 0)
                        .mapToObj(at -> new ResultMessage.UnplacedRow(
                                order.terms().lines().get(at).partId(),
                                order.lines.get(at).open(),
                                Objects.requireNonNullElse(order.lines.get(at).reason(), "")))
                        .toList(),
                Stream.concat(commands.warningsOfReplacing(order).stream(), order.warnings.stream())
                        .toList(),
                Objects.requireNonNullElse(order.search, Figures.NONE),
                failure));
        order.warnings.clear();
        order.search = null;
        if (failure != null) {
            // The clerk needs the kept order for the dead letter, and discards it then.
            order.set(Flag.KEPT, false);
            records.forget(order);
        }
    }
}
