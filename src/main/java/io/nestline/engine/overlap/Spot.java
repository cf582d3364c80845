package io.nestline.engine.overlap;

import io.nestline.engine.type.Orientation;

/** A pose under trial and its weighted loss. Mutable, so that a move allocates nothing. */
final class Spot {
    Orientation orientation;
    int sheet;
    double x;
    double y;
    double loss;

    Spot(Orientation orientation) {
        this.orientation = orientation;
    }

    void set(Orientation orientation, int sheet, double x, double y, double loss) {
        this.orientation = orientation;
        this.sheet = sheet;
        this.x = x;
        this.y = y;
        this.loss = loss;
    }

    void set(Spot other) {
        set(other.orientation, other.sheet, other.x, other.y, other.loss);
    }
}
