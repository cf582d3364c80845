package io.nestline.cad.sketch;

import io.nestline.cad.LineRole;
import io.nestline.geometry.Trail;

/** A line as it was drawn. Its role starts as its layer's, and may change once its neighbours are known. */
public final class DrawnLine {
    public final String layer;
    public final Paint paint;
    public final Trail trail;

    /** Whether the user gave the role, so that no guess may change it. */
    public final boolean given;

    private final boolean onMarkLayer;
    public LineRole role;

    DrawnLine(String layer, Paint paint, Trail trail, LineRole role, boolean given, boolean onMarkLayer) {
        this.layer = layer;
        this.paint = paint;
        this.trail = trail;
        this.role = role;
        this.given = given;
        this.onMarkLayer = onMarkLayer;
    }

    public boolean isDrawnLike(DrawnLine other) {
        return paint.equals(other.paint) && layer.equals(other.layer);
    }

    /** A mark that kept the name of a layer of cuts would be cut by whoever opens the layout. */
    public String markLayer() {
        return onMarkLayer ? layer : "MARK" + paint.colour().replace('#', '_');
    }
}
