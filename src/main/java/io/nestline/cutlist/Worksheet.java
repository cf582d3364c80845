package io.nestline.cutlist;

import java.util.List;

/**
 * The rows of a text file, or of one sheet of a workbook.
 *
 * @param title the sheet's name; empty for text
 * @param delimiter what parts the cells, or {@link #WORKBOOK}
 */
record Worksheet(String title, List<Row> rows, char delimiter) {
    static final char WORKBOOK = 0;

    /** Of a stock list. A cut list has a lower limit. */
    static final int MOST_ROWS = 10_000;

    /** Reading stops one row past the limit. */
    boolean isTooLong() {
        return rows.size() > MOST_ROWS;
    }
}
