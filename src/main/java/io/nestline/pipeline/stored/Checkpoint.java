package io.nestline.pipeline.stored;

import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.SearchOptions;
import io.nestline.model.EarlierLayout;
import java.util.List;
import java.util.Map;

/**
 * How far a search has come. It is not verified, as what is gone on from is.
 *
 * @param seconds searched for so far, on all workers
 */
public record Checkpoint(double seconds, List<EarlierLayout> layouts) {
    public static final TaggedJson<Checkpoint> FORMAT =
            new TaggedJson<>(Checkpoint.class, Map.of("checkpoint", Checkpoint.class));

    /** A search that has moved gets the rest of its time, and at least this share, to build its tables again. */
    private static final double LEAST_SHARE = 0.1;

    public OrderDocument resume(OrderDocument document) {
        SearchOptions search = document.search();
        double left = Math.max(search.timeLimitSeconds() - seconds, LEAST_SHARE * search.timeLimitSeconds());
        return document.withOrder(document.order().withStart(layouts)).withSearch(search.withTimeLimit(left));
    }
}
