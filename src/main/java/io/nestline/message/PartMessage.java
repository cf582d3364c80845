package io.nestline.message;

import io.nestline.geometry.Trail;
import io.nestline.message.json.Metadata;
import io.nestline.model.Mark;
import io.nestline.model.Part;
import io.nestline.model.PartDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part's geometry in its own coordinates, arcs kept. It names its order where it was pooled with others. */
public record PartMessage(
        @Nullable String orderId,
        String id,
        ShapeMessage shape,
        @Nullable List<MarkRow> marks,
        @Nullable List<MarkRow> slits,
        @Nullable Metadata metadata) {
    public static PartMessage of(Part part) {
        return of(null, part);
    }

    public static PartMessage of(@Nullable String orderId, Part part) {
        PartDetails details = part.details();
        return new PartMessage(
                orderId,
                part.id(),
                ShapeMessage.of(part.shape()),
                rows(details.marks(), false),
                rows(details.marks(), true),
                details.metadata() == null ? null : new Metadata(details.metadata()));
    }

    /** What drawings and G-code call a pooled part, so that it can be sorted at the machine. It is added to those taken. */
    public static String pooledLabel(String orderId, String partId, Set<String> taken) {
        String label = orderId + "/" + partId;
        for (int copy = 2; !taken.add(label); copy++) {
            label = orderId + "/" + partId + " (" + copy + ")";
        }
        return label;
    }

    /** Of one that Nestline has written, under the name that its files give it. */
    public Part toPart(String label) {
        List<Mark> lines = new ArrayList<>();
        if (marks != null) {
            marks.forEach(row -> lines.add(row.toMark(false)));
        }
        if (slits != null) {
            slits.forEach(row -> lines.add(row.toMark(true)));
        }
        return Part.of(label, shape.toShape(), 1)
                .withDetails(new PartDetails(lines, metadata == null ? null : metadata.json()));
    }

    private static @Nullable List<MarkRow> rows(List<Mark> marks, boolean slits) {
        List<MarkRow> rows = marks.stream()
                .filter(mark -> mark.slit() == slits)
                .map(MarkRow::of)
                .toList();
        return rows.isEmpty() ? null : rows;
    }

    /** A mark or slit, from its first vertex to its last. */
    public record MarkRow(String layer, List<List<Double>> vertices) {
        Mark toMark(boolean slit) {
            return new Mark(layer, new Trail(ShapeMessage.toVertices(vertices)), slit);
        }

        static MarkRow of(Mark mark) {
            return new MarkRow(mark.layer(), ShapeMessage.vertices(mark.trail().vertices()));
        }
    }
}
