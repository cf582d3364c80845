package io.nestline.cutlist;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
    private static final int MOST_UNPACKED_MEBIBYTES = 32;
    private static final int MOST_SHEETS = 50;
    private static final int MOST_COLUMNS = 1000;
    private static final Pattern HIDDEN_ROW = Pattern.compile("<(\\w{1,9}:)?row [^<>]{0,300}hidden=[\"'](1|true)");

    /** One shared string can fill every cell, so the unpacked size does not limit the text. */
    private static final int MOST_CHARACTERS = 8 << 20;

    /** The digits that a spreadsheet shows. Those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;
    }

    private long characters;

    private Workbook() {}

    /** By content, as exporters give text the ending of a workbook and the other way round. */
    static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /**
     * The sheets, in the order of their tabs.
     *
     * @throws IllegalArgumentException with the reason, if it is damaged or too large
     */
    static List<Worksheet> sheets(byte[] bytes) {
        try {
            checkUnpackedSize(bytes);
            return new Workbook().read(bytes);
        } catch (TooLarge large) {
            throw new IllegalArgumentException(
                    "This workbook is too large: the limits are " + MOST_UNPACKED_MEBIBYTES + " MiB unpacked, "
                            + MOST_SHEETS + " sheets and " + (MOST_CHARACTERS >> 20)
                            + " million characters. Save the list alone, as xlsx or CSV.",
                    large);
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage by whichever unchecked exception it runs into.
            throw new IllegalArgumentException(
                    "This workbook is damaged, has a password or is not xlsx. Save it again as xlsx or CSV, without a password.",
                    damaged);
        }
    }

    /** Counts what comes out, since the sizes that an archive declares may be false. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        long left = (long) MOST_UNPACKED_MEBIBYTES << 20;
        byte[] buffer = new byte[8192];
        try (ZipFile archive = open(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream content = archive.getInputStream(entry)) {
                    for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw new TooLarge();
                        }
                    }
                }
            }
        }
    }

    /** Of a workbook that {@link #sheets} has read. The library does not tell which rows are hidden. */
    static boolean hidesRows(byte[] bytes) {
        try (ZipFile archive = open(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream content = archive.getInputStream(entry)) {
                    if (entry.getName().contains("worksheets/")
                            && HIDDEN_ROW
                                    .matcher(new String(content.readAllBytes(), StandardCharsets.ISO_8859_1))
                                    .find()) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException readBefore) {
            throw new UncheckedIOException(readBefore);
        }
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private List<Worksheet> read(byte[] bytes) throws IOException {
        List<Worksheet> pages = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                            && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                    .toList();
            if (sheets.size() > MOST_SHEETS) {
                throw new TooLarge();
            }
            for (Sheet sheet : sheets) {
                pages.add(new Worksheet(String.valueOf(sheet.getName()), rows(sheet), Worksheet.WORKBOOK));
            }
        }
        return pages;
    }

    private List<Row> rows(Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
            long line = 0;
            while (stored.hasNext() && rows.size() <= Worksheet.MOST_ROWS) {
                org.dhatim.fastexcel.reader.Row next = stored.next();
                // A row need not state its number.
                line = Math.max(line + 1, next.getRowNum());
                List<String> cells =
                        next.stream().limit(MOST_COLUMNS).map(Workbook::text).toList();
                characters +=
                        cells.stream().mapToLong(cell -> 1 + cell.length()).sum();
                if (characters > MOST_CHARACTERS) {
                    throw new TooLarge();
                }
                Row row = new Row(line, cells);
                if (!row.filled().isEmpty()) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
            return Math.abs((long) shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        }
        return cell.getText();
    }
}
