package io.nestline.engine.rectangle;

import io.nestline.engine.plan.Piece;
import java.util.List;

/**
 * One way to pack an item: a copy at one angle, or several head to tail, in an upright box with the spacing added.
 *
 * @param pieces with the box's lower left corner at the origin
 * @param run the direction in which its copies follow each other
 */
record Box(int item, long width, long height, List<Piece> pieces, Run run) {
    int copies() {
        return pieces.size();
    }

    boolean isWithin(Box other) {
        return width <= other.width && height <= other.height;
    }

    double area() {
        return (double) width * height;
    }
}
