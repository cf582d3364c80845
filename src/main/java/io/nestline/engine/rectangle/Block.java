package io.nestline.engine.rectangle;

import org.jspecify.annotations.Nullable;

/** A grid of equal boxes, which the search moves as one, so that its work does not grow with the quantities. */
record Block(Box box, int columns, int rows) {
    long width() {
        return box.width() * columns;
    }

    long height() {
        return box.height() * rows;
    }

    int item() {
        return box.item();
    }

    int copies() {
        return box.copies() * columns * rows;
    }

    double area() {
        return box.area() * columns * rows;
    }

    /** The largest block within this one that has at most so many copies; null if there is none. */
    @Nullable
    Block within(int copies) {
        int boxes = copies / box.copies();
        if (boxes >= columns * rows) {
            return this;
        }
        return boxes >= rows ? new Block(box, boxes / rows, rows) : boxes > 0 ? new Block(box, 1, boxes) : null;
    }
}
