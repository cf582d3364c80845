package io.nestline.engine.rectangle;

import io.nestline.engine.plan.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * A place for a new block, and the room there if all other blocks give way as far as they can.
 *
 * @param run where a saw's stages are short, the one direction in which a block may have several copies
 * @param exactBreadth at a saw's last stage, the size that a block must have across the run; otherwise 0
 * @param strip that a block joins here, if the saw can make little use of what is left beside a narrower one
 * @param place with {@code rank}, where this is in the terms of its arrangement
 */
record Opening(
        long width,
        long height,
        Run run,
        long exactBreadth,
        @Nullable Slice strip,
        int place,
        int rank) {
    double area() {
        return (double) width * height;
    }

    /** The area that a box wastes here: the lesser of the two strips beside it, or what it makes ragged of its strip. */
    double waste(Box box) {
        if (strip == null) {
            double besideX = (double) (width - box.width()) * box.height();
            double besideY = (double) (height - box.height()) * box.width();
            return besideX < besideY ? besideX : besideY;
        }
        double excess = (double) (strip.alongX ? box.height() - strip.height : box.width() - strip.width);
        return excess > 0 ? excess * strip.length(strip.alongX) : -excess * (strip.alongX ? box.width() : box.height());
    }

    boolean takes(Box box) {
        return box.width() <= width && box.height() <= height && (run == Run.ANY || meetsTerms(box));
    }

    private boolean meetsTerms(Box box) {
        return (box.run() == Run.ANY || box.run() == run)
                && (exactBreadth == 0 || exactBreadth == (run == Run.ALONG_X ? box.height() : box.width()));
    }

    /** A block of a box that this takes, with at most so many copies: one box, a row, a column or a grid. */
    Block block(Box box, int copies, RandomSource random) {
        int boxes = copies / box.copies();
        if (boxes == 1) {
            return new Block(box, 1, 1);
        }
        int columns = run == Run.ALONG_Y ? 1 : (int) Math.min(boxes, width / box.width());
        int rows = run == Run.ALONG_X ? 1 : (int) Math.min(boxes, height / box.height());
        if (strip != null) {
            // A block that broadens its strip leaves waste beside all the others in it.
            rows = strip.alongX ? (int) Math.max(1, Math.min(rows, strip.height / box.height())) : rows;
            columns = strip.alongX ? columns : (int) Math.max(1, Math.min(columns, strip.width / box.width()));
        }
        int form = random.below(8);
        if (form == 0) {
            return new Block(box, 1, 1);
        }
        if (random.below(2) == 0) {
            rows = form == 1 ? 1 + random.below(rows) : rows;
            columns = Math.min(columns, boxes / rows);
            return new Block(box, form < 4 ? 1 : form < 6 ? 1 + random.below(columns) : columns, rows);
        }
        columns = form == 1 ? 1 + random.below(columns) : columns;
        rows = Math.min(rows, boxes / columns);
        return new Block(box, columns, form < 4 ? 1 : form < 6 ? 1 + random.below(rows) : rows);
    }
}
