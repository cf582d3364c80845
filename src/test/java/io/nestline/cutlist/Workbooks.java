package io.nestline.cutlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Workbooks for tests. */
final class Workbooks {
    private static final Path SAMPLE =
            Path.of(System.getProperty("project", "."), "src/test/resources/cases/lists/workbook.xlsx");

    private Workbooks() {}

    /** The sample, with this XML for the rows of its sheet. */
    static byte[] withRows(byte[] rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(SAMPLE));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().endsWith("sheet1.xml")) {
                    out.write("<worksheet><sheetData>".getBytes(UTF_8));
                    out.write(rows);
                    out.write("</sheetData></worksheet>".getBytes(UTF_8));
                } else {
                    in.transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }
}
