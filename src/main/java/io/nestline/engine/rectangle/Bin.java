package io.nestline.engine.rectangle;

import io.nestline.engine.type.Blank;

/**
 * The room on a sheet, or on a stretch of one, in the units of the boxes.
 *
 * @param width along x
 */
record Bin(BoxSet boxes, Blank blank, long width, long height) {
    double area() {
        return (double) width * height;
    }

    boolean isWhole() {
        return width >= boxes.room(blank.length());
    }

    Bin withWidth(long width) {
        return new Bin(boxes, blank, width, height);
    }

    boolean holds(Box box) {
        return box.width() <= width && box.height() <= height;
    }

    boolean holds(int item) {
        for (Box box : boxes.of(item)) {
            if (holds(box)) {
                return true;
            }
        }
        return false;
    }
}
