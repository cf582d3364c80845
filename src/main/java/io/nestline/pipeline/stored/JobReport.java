package io.nestline.pipeline.stored;

import io.nestline.message.Figures;
import io.nestline.message.ResultMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job has published, for the order book.
 *
 * @param orders those that had to be nested, but for any that go back into the queue
 * @param search its figures, unless it failed
 */
public record JobReport(
        List<PublishedLayout> layouts,
        List<OrderRow> orders,
        @Nullable Figures search) {
    /** For one order. More would only repeat themselves. */
    public static final int MOST_WARNINGS = 20;

    /**
     * How one order fared.
     *
     * @param warnings for a result that is still to come
     * @param failure why nothing was nested
     */
    public record OrderRow(
            String orderId,
            List<ResultMessage.UnplacedRow> unplaced,
            List<String> warnings,
            @Nullable String failure) {}
}
