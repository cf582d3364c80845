package io.nestline.cutlist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells. */
final class DelimitedText {
    static final String DELIMITERS = ",;\t|";

    private DelimitedText() {}

    /** Without rows if the quotation marks do not fit this delimiter. */
    static Worksheet split(String text, char delimiter) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(true)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(record.getRecordNumber(), record.toList());
                if (!row.filled().isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() > Worksheet.MOST_ROWS) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException notWithThisDelimiter) {
            rows.clear();
        }
        return new Worksheet("", rows, delimiter);
    }
}
