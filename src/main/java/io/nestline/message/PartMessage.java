package io.nestline.message;

import io.nestline.model.Mark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part's geometry in its own coordinates, arcs kept. It names its order where it was pooled with others. */
public record PartMessage(
        @Nullable String orderId,
        String id,
        ShapeMessage shape,
        @Nullable List<MarkRow> marks,
        @Nullable Metadata metadata) {
    /** A line that is not cut through, from its first vertex to its last. */
    public record MarkRow(String layer, List<List<Double>> vertices) {
        public static MarkRow of(Mark mark) {
            return new MarkRow(mark.layer(), ShapeMessage.vertices(mark.trail().vertices()));
        }
    }
}
