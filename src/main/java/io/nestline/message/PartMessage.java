package io.nestline.message;

import org.jspecify.annotations.Nullable;

/** A part's geometry in its own coordinates, arcs kept. */
public record PartMessage(
        String id, ShapeMessage shape, @Nullable Metadata metadata) {}
