package io.nestline.pipeline.stored;

import io.nestline.job.result.SheetFigures;
import io.nestline.message.Figures;
import io.nestline.message.ResultMessage;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.Topics;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Work for the order book that needs an order's or a layout's geometry, which the book does not hold. */
public sealed interface ClerkTask {
    TaggedJson<ClerkTask> FORMAT = new TaggedJson<>(
            ClerkTask.class,
            Map.of(
                    "keep",
                    Keep.class,
                    "report",
                    Report.class,
                    "edit",
                    Edit.class,
                    "publish",
                    Publish.class,
                    "adopt",
                    Adopt.class));

    /** Copy the order to where retention spares it. It is also read, if the book lacks its terms. */
    record Keep(QueuedOrder order, boolean read) implements ClerkTask {}

    /**
     * Publish the result of an order that was nested from the book.
     *
     * @param search the figures of its latest one
     * @param failure present if the order has failed, with no layout
     */
    record Report(
            QueuedOrder order,
            List<Sheets> layouts,
            List<ResultMessage.UnplacedRow> unplaced,
            List<String> warnings,
            Figures search,
            @Nullable String failure)
            implements ClerkTask {
        /** For when they would make it, or the result, too large for a message. */
        public Report withoutLayouts() {
            return new Report(
                    order,
                    List.of(),
                    unplaced,
                    List.of(
                            "The order's layouts are too many to be listed here. They are on the layouts topic, and its lines count them."),
                    search,
                    failure);
        }
    }

    /** So many sheets of the layout at that place. {@code stored} says that they are the inventory's. */
    record Sheets(Archive.Place place, int count, SheetFigures figures, boolean stored) {}

    /** Verify the command's placements, and draft a layout of them, whose id is the prefix and the revision. */
    record Edit(Command command, Sheets layout, List<QueuedOrder> orders, String idPrefix, int revision)
            implements ClerkTask {}

    /** Give a drafted layout to the machines. */
    record Publish(Archive.Place draft, List<QueuedOrder> orders) implements ClerkTask {}

    /** Bring the orders that earlier formats have nested into the book, from this place in the results onwards. */
    record Adopt(int partition, long offset) implements ClerkTask {}

    /** They share a partition, and so are done in their order. */
    default ProducerRecord<byte[], byte[]> toClerk(Topics topics) {
        return new ProducerRecord<>(topics.clerkTasks(), 0, null, FORMAT.write(this));
    }
}
