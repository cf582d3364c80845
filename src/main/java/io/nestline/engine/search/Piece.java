package io.nestline.engine.search;

import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;

/** One copy of a part, with its type's origin at (x, y) on its sheet. */
public record Piece(Kind kind, Orientation orientation, double x, double y) {
    public double left() {
        return x + orientation.minX();
    }

    public double right() {
        return x + orientation.maxX();
    }

    public double bottom() {
        return y + orientation.minY();
    }

    public double top() {
        return y + orientation.maxY();
    }

    public Piece moved(double dx, double dy) {
        return new Piece(kind, orientation, x + dx, y + dy);
    }
}
