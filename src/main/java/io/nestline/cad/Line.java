package io.nestline.cad;

import io.nestline.geometry.Trail;
import io.nestline.model.Mark;

/** A line as it was drawn. Its role starts as its layer's, and may change once its neighbours are known. */
final class Line {
    final String layer;
    final Paint paint;
    final Trail trail;

    /** Whether the user gave the role, so that no guess may change it. */
    final boolean given;

    private final boolean onMarkLayer;
    LineRole role;

    Line(String layer, Paint paint, Trail trail, LineRole role, boolean given, boolean onMarkLayer) {
        this.layer = layer;
        this.paint = paint;
        this.trail = trail;
        this.role = role;
        this.given = given;
        this.onMarkLayer = onMarkLayer;
    }

    boolean isDrawnLike(Line other) {
        return paint.equals(other.paint) && layer.equals(other.layer);
    }

    /** A mark that kept the name of a layer of cuts would be cut by whoever opens the layout. */
    Mark mark() {
        return new Mark(onMarkLayer ? layer : "MARK" + paint.colour().replace('#', '_'), trail);
    }
}
