package io.nestline.cutlist;

import io.nestline.message.OrderDocument;
import java.util.List;

/**
 * The rows of a text file, or of one sheet of a workbook.
 *
 * @param title the sheet's name; empty for text
 * @param delimiter what parts the cells, or {@link #WORKBOOK}
 */
record Page(String title, List<Row> rows, char delimiter) {
    static final char WORKBOOK = 0;

    /** Twice the parts of an order leaves room for titles and totals. */
    static final int MOST_ROWS = 2 * OrderDocument.MOST_PARTS;

    /** Reading stops one row past the limit. */
    boolean isTooLong() {
        return rows.size() > MOST_ROWS;
    }
}
