package io.nestline.cad.role;

import io.nestline.geometry.Trail;

/** The piece of a line that lies on one part. Of its two ends, {@code endsOnEdge} are on the outline or a hole's. */
record PartStretch(int part, Trail trail, int endsOnEdge, boolean meetsHole) {}
