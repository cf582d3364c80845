package io.nestline.engine.plan;

import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import java.util.List;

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

    public Bounds box() {
        return new Bounds(left(), bottom(), right(), top());
    }

    /** Of one piece or more. */
    public static Bounds boxOf(List<Piece> pieces) {
        Bounds box = pieces.get(0).box();
        for (Piece piece : pieces) {
            box = box.including(piece.box());
        }
        return box;
    }

    public Piece moved(double dx, double dy) {
        return new Piece(kind, orientation, x + dx, y + dy);
    }
}
