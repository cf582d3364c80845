package io.nestline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What travels with a part to its messages and files, and has no say in where it lies.
 *
 * @param marks slits included
 * @param metadata the caller's own value, as JSON text
 */
public record PartDetails(List<Mark> marks, @Nullable String metadata) {
    public static final PartDetails NONE = new PartDetails(List.of(), null);

    public PartDetails {
        marks = List.copyOf(marks);
    }

    public PartDetails withoutMetadata() {
        return new PartDetails(marks, null);
    }
}
