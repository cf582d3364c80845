package io.nestline.pipeline.book;

import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.LayoutStatusMessage.Fate;
import io.nestline.pipeline.book.BookedOrder.Flag;
import io.nestline.pipeline.stored.PublishedLayout;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Enters the orders that had their results before there was a book. The stock has followed their layouts already. */
final class Adoption {
    private Adoption() {}

    static void enter(QueueEvent.Adopted adopted, BookRecords records, Bookings bookings) {
        QueuedOrder queued = adopted.order();
        if (records.order(queued.orderId())
                .filter(known -> known.queued.source().equals(queued.source())
                        || known.isActive()
                        || known.queued.receivedAt() > queued.receivedAt())
                .isPresent()) {
            return;
        }
        BookedOrder order = records.enter(queued, queued.receivedAt());
        List<String> kept = adopted.kept();

        order.open(adopted.terms());
        order.set(Flag.ANSWERED, true);
        Map<String, Fate> fates = adopted.fates().stream()
                .collect(Collectors.toMap(LayoutStatusMessage::layoutId, LayoutStatusMessage::status));
        for (PublishedLayout published : adopted.layouts()) {
            String id = published.account().layoutId();
            BookedLayout fresh = BookedLayout.of(
                    published, queued.source(), id.substring(0, id.lastIndexOf('-')), adopted.answeredAt());
            bookings.join(order, records.layout(id).orElseGet(() -> switch (fates.getOrDefault(id, Fate.PLANNED)) {
                case PLANNED -> fresh;
                case CUT -> fresh.withCut(published.account().repeat());
                case WITHDRAWN -> fresh.withdrawn(BookedLayout.Withdrawal.PLAIN);
            }));
        }
        if (kept != null) {
            order.cancel(new BookedOrder.Cancellation(kept, kept, null, null));
        }
        // Whatever is open, nobody has asked for it to be nested again.
        JobReports.giveUp(order, adopted.unplaced());
        order.lines.replaceAll(line -> line.withUnplaced(line.open(), line.reason()));
    }
}
