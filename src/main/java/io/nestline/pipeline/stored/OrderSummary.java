package io.nestline.pipeline.stored;

import io.nestline.job.pool.PoolTerms;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.message.error.ErrorMessage;
import io.nestline.pipeline.Lane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What intake learnt from reading an order, so that its later steps need not read it again. The first release stored
 * none of the last six.
 *
 * @param errors empty if the order is valid
 * @param pool present if the order may share sheets
 * @param deadline until when it may wait for others, in milliseconds since 1970
 * @param sentAt by its sender's clock
 * @param seconds its time limit
 */
public record OrderSummary(
        String digest,
        List<ErrorMessage> errors,
        Lane lane,
        @Nullable PoolTerms pool,
        long deadline,
        @Nullable Long sentAt,
        @Nullable Double seconds,
        @Nullable Integer priority,
        @Nullable String replaces,
        @Nullable List<String> keep,
        @Nullable InventoryTerms inventory) {
    /** Of an order of which no more is known. */
    public OrderSummary(String digest, List<ErrorMessage> errors, Lane lane) {
        this(digest, errors, lane, null, 0, null);
    }

    /** Of one whose search and turn are not known. */
    public OrderSummary(
            String digest,
            List<ErrorMessage> errors,
            Lane lane,
            @Nullable PoolTerms pool,
            long deadline,
            @Nullable Long sentAt) {
        this(digest, errors, lane, pool, deadline, sentAt, null, null, null, null, null);
    }
}
