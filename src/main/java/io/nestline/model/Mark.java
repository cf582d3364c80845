package io.nestline.model;

import io.nestline.geometry.Trail;

/** A bend line, etching or other line that travels with a part but is not cut through, in the part's coordinates. */
public record Mark(String layer, Trail trail) {}
