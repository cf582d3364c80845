package io.nestline.cad.dxf;

import io.nestline.cad.DrawingException;
import io.nestline.cad.sketch.Sketch;
import io.nestline.text.DecodedText;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text or binary DXF file into its records. */
final class DxfRecords {
    private static final String BINARY_SENTINEL = "AutoCAD Binary DXF\r\n\032\0";
    private static final Pattern CODE_PAGE =
            Pattern.compile("(?i)\\$DWGCODEPAGE[\\s\\x00\\x03]+3?[\\s\\x00]*(?:ANSI_|DOS)(\\d{3,4})");
    private static final Pattern MODERN = Pattern.compile("AC10(2[1-9]|[3-9]\\d)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Map<String, String> ASIAN_PAGES =
            Map.of("932", "windows-31j", "936", "GBK", "949", "x-windows-949", "950", "x-windows-950");

    /** The version and the code page are among the first variables of a header. */
    private static final int HEADER_BYTES = 4096;

    private final List<DxfRecord> records = new ArrayList<>();

    private DxfRecords() {}

    static List<DxfRecord> parse(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("AC10")) {
            throw new DrawingException("This is a DWG file. Save it as DXF.");
        }
        DxfRecords parser = new DxfRecords();
        if (head.startsWith(BINARY_SENTINEL)) {
            parser.readBinary(bytes, MODERN.matcher(head).find() ? StandardCharsets.UTF_8 : codePage(head));
        } else {
            parser.readText(decode(bytes, head));
        }
        return parser.records;
    }

    /** Bytes that are valid Unicode are that, whatever the header claims; many exporters never update it. */
    private static String decode(byte[] bytes, String head) {
        try {
            DecodedText decoded = DecodedText.of(bytes);
            return decoded.guessed() && CODE_PAGE.matcher(head).find() && !head.startsWith("\u00ef\u00bb")
                    ? new String(bytes, codePage(head))
                    : decoded.text();
        } catch (IllegalArgumentException damaged) {
            throw new DrawingException("This is not a DXF file, or it is damaged. Export the drawing again.");
        }
    }

    private static Charset codePage(String head) {
        Matcher declared = CODE_PAGE.matcher(head);
        String page = declared.find() ? declared.group(1) : "1252";
        String name = ASIAN_PAGES.getOrDefault(page, "cp" + page);
        return Charset.forName(Charset.isSupported(name) ? name : "windows-1252");
    }

    /** Returns whether more may follow. */
    private boolean add(int code, String value, String unit, long position) {
        if (code == 0) {
            records.add(new DxfRecord(value.strip().toUpperCase(Locale.ROOT), unit + position, new ArrayList<>()));
            return !records.get(records.size() - 1).type().equals("EOF");
        }
        if (!records.isEmpty() && (code < 400 || code == DxfRecord.TRUE_COLOUR)) {
            String text = value.contains("\\U+")
                    ? ESCAPE.matcher(value)
                            .replaceAll(hex ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
                    : value;
            records.get(records.size() - 1).tags().add(new DxfRecord.Tag(code, text.strip()));
        }
        return true;
    }

    private void readText(String text) {
        // A file that went twice through a line-end conversion has CR CR LF.
        Iterator<String> lines = text.replace("\r\r\n", "\n").lines().iterator();
        for (long line = 1; lines.hasNext(); line++) {
            String code = lines.next().strip();
            if (code.isEmpty()) {
                continue;
            }
            if (code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw new DrawingException(
                        "Line " + line + " has " + Sketch.quoted(code)
                                + " where a DXF group code belongs. The file is damaged, or not DXF. Export the drawing again.");
            }
            if (!lines.hasNext() || !add(Integer.parseInt(code), lines.next(), "line ", ++line)) {
                return;
            }
        }
    }

    private void readBinary(byte[] bytes, Charset charset) {
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(BINARY_SENTINEL.length());
        try {
            // The first code is 0. Up to R12 it takes one byte, and later two.
            boolean wide = buffer.remaining() > 1 && buffer.get(buffer.position() + 1) == 0;
            while (buffer.hasRemaining()) {
                int start = buffer.position();
                int code = wide ? buffer.getShort() & 0xffff : buffer.get() & 0xff;
                code = !wide && code == 255 ? buffer.getShort() & 0xffff : code;
                if (!add(code, binaryValue(code, buffer, charset), "byte ", start)) {
                    return;
                }
            }
        } catch (BufferUnderflowException cutShort) {
            throw new DrawingException("The binary DXF file ends in the middle of a value. Copy or export it again.");
        }
    }

    private static String binaryValue(int code, ByteBuffer buffer, Charset charset) {
        if (isIn(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            return Double.toString(buffer.getDouble());
        }
        if (isIn(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            return Short.toString(buffer.getShort());
        }
        if (isIn(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
            return Integer.toString(buffer.getInt());
        }
        if (isIn(code, 160, 169)) {
            return Long.toString(buffer.getLong());
        }
        if (isIn(code, 290, 299)) {
            return Byte.toString(buffer.get());
        }
        if (isIn(code, 310, 319, 1004, 1004)) {
            buffer.get(new byte[buffer.get() & 0xff]);
            return "";
        }
        int start = buffer.position();
        int length = 0;
        while (buffer.get() != 0) {
            length++;
        }
        return charset.decode(buffer.slice(start, length)).toString();
    }

    /** The ranges are pairs of a first and a last code. */
    private static boolean isIn(int code, int... ranges) {
        for (int at = 0; at < ranges.length; at += 2) {
            if (code >= ranges[at] && code <= ranges[at + 1]) {
                return true;
            }
        }
        return false;
    }
}
