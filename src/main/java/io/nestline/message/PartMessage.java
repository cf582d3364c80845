package io.nestline.message;

import io.nestline.geometry.Trail;
import io.nestline.model.Mark;
import io.nestline.model.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part's geometry in its own coordinates, arcs kept. It names its order where it was pooled with others. */
public record PartMessage(
        @Nullable String orderId,
        String id,
        ShapeMessage shape,
        @Nullable List<MarkRow> marks,
        @Nullable Metadata metadata) {
    public static PartMessage of(Part part, @Nullable List<Mark> marks, @Nullable Metadata metadata) {
        return new PartMessage(
                null,
                part.id(),
                ShapeMessage.of(part.shape()),
                marks == null ? null : marks.stream().map(MarkRow::of).toList(),
                metadata);
    }

    /** A line that is not cut through, from its first vertex to its last. */
    public record MarkRow(String layer, List<List<Double>> vertices) {
        public Mark toMark() {
            return new Mark(layer, new Trail(ShapeMessage.toVertices(vertices)));
        }

        static MarkRow of(Mark mark) {
            return new MarkRow(mark.layer(), ShapeMessage.vertices(mark.trail().vertices()));
        }
    }
}
