package io.nestline.cutlist;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cad.DecodedText;
import io.nestline.message.Findings;
import io.nestline.message.OrderDocument;
import io.nestline.message.Wording;
import io.nestline.model.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a spreadsheet's list of parts, each a drawing's file or a rectangle's size, as entries of an order's parts. */
public final class CutList {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[_ ](mm|cm|m|in)(ch|ches)?[)\\]]?\\s*$");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand |sub)?total[se]?|sum|summe|gesamt|somme|suma|totaal):?");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai", "si", "sí");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux");
    private static final Set<String> FREE = Set.of("free", "any", "frei", "libre");

    private record Row(long line, List<String> cells) {
        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }
    }

    private final String name;
    private final Units units;
    private final Map<String, String> headings;
    private final Findings findings;
    private final Map<CutListColumn, Integer> columns = new EnumMap<>(CutListColumn.class);
    private Row header = new Row(0, List.of());

    public CutList(String name, Units units, Map<String, String> headings, Findings findings) {
        this.headings = headings;
        this.name = name;
        this.units = units;
        this.findings = findings;
    }

    /** The names by which a user can give a column's heading. */
    public static List<String> columnNames() {
        return Stream.of(CutListColumn.values())
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** What is wrong goes to the findings, by line and column. */
    public List<ObjectNode> read(byte[] bytes) {
        DecodedText decoded;
        try {
            decoded = DecodedText.of(bytes);
        } catch (IllegalArgumentException damaged) {
            findings.add(name, String.valueOf(damaged.getMessage()));
            return List.of();
        }
        if (decoded.guessed()) {
            findings.warn(name + " is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        for (int tried = 0; tried < DELIMITERS.length(); tried++) {
            char delimiter = DELIMITERS.charAt(tried);
            List<Row> rows = rows(decoded.text(), delimiter);
            for (int at = 0; at < rows.size(); at++) {
                if (takeAsHeader(rows.get(at))) {
                    return parts(rows.subList(at + 1, rows.size()), delimiter);
                }
            }
        }
        findings.add(
                name,
                "No row of headings was found, or a quotation mark is not closed. A cut list needs the column "
                        + "\"file\", or two of \"length\", \"width\" and \"height\". It may have \"id\", \"quantity\" and \"angles\".");
        return List.of();
    }

    private List<Row> rows(String text, char delimiter) {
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
                List<String> cells = record.stream()
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(record.getRecordNumber(), cells));
                }
                // Twice the parts of an order leaves room for titles and totals.
                if (rows.size() > 2 * OrderDocument.MOST_PARTS) {
                    findings.add(
                            name,
                            "This list has more rows than the " + OrderDocument.MOST_PARTS
                                    + " parts that an order can hold. Split it.");
                    throw findings.refusal(null);
                }
            }
        } catch (IOException | UncheckedIOException notWithThisDelimiter) {
            return List.of();
        }
        return rows;
    }

    private boolean takeAsHeader(Row row) {
        columns.clear();
        header = row;
        List<String> repeated = new ArrayList<>();
        for (int index = 0; index < row.cells.size(); index++) {
            int column = index;
            // Split at the wrong mark, a row is one long cell, of which only the start might pass for a heading.
            Stream.of(CutListColumn.values())
                    .filter(known -> row.cell(column)
                            .equalsIgnoreCase(headings.get(known.name().toLowerCase(Locale.ROOT))))
                    .findFirst()
                    .or(() -> CutListColumn.headed(row.cell(column)))
                    .filter(known -> row.cell(column).chars().noneMatch(letter -> DELIMITERS.indexOf(letter) >= 0))
                    .filter(known -> columns.putIfAbsent(known, column) != null && known != CutListColumn.ID)
                    .ifPresent(known -> repeated.add(row.cell(column)));
        }
        boolean isHeader =
                columns.containsKey(CutListColumn.FILE) || sizeColumns().size() >= 2;
        if (isHeader) {
            repeated.forEach(heading ->
                    findings.add(name, "Two columns mean the same as " + Wording.quoted(heading) + ". Remove one."));
        }
        return isHeader;
    }

    private List<CutListColumn> sizeColumns() {
        return Stream.of(CutListColumn.LENGTH, CutListColumn.WIDTH, CutListColumn.HEIGHT)
                .filter(columns::containsKey)
                .limit(2)
                .toList();
    }

    private List<ObjectNode> parts(List<Row> rows, char delimiter) {
        List<String> sizes = new ArrayList<>();
        rows.forEach(row -> Stream.concat(sizeColumns().stream(), Stream.of(CutListColumn.QUANTITY))
                .forEach(column -> sizes.add(cell(row, column))));
        LocalNumbers numbers = new LocalNumbers(sizes, delimiter);
        List<String> unused = new ArrayList<>(header.cells);
        columns.forEach((column, index) -> unused.set(
                index, column == CutListColumn.HEIGHT && !sizeColumns().contains(column) ? unused.get(index) : ""));
        unused.removeIf(String::isEmpty);
        if (!unused.isEmpty()) {
            findings.warn(name + ": these columns are not used: " + String.join(", ", unused) + "."
                    + (columns.containsKey(CutListColumn.QUANTITY)
                            ? ""
                            : " If one is the quantity, head it \"quantity\": no row has its own now."));
        }
        List<ObjectNode> parts = new ArrayList<>();
        for (Row row : rows) {
            ObjectNode part = JsonNodeFactory.instance.objectNode();
            if (row.cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
                findings.add(
                        name + ", row " + row.line,
                        "This row has more cells than the headings. Put a cell that holds a \"" + delimiter
                                + "\" in quotes.");
            }
            if (row.cells.stream().anyMatch(cell -> TOTAL.matcher(cell).matches())) {
                findings.warn(name + ", row " + row.line + " is a total, and was left out.");
                continue;
            }
            for (CutListColumn column : CutListColumn.values()) {
                try {
                    read(row, column, numbers, part);
                } catch (IllegalArgumentException problem) {
                    String heading = header.cell(columns.getOrDefault(column, -1));
                    findings.add(name + ", row " + row.line + ", " + heading, String.valueOf(problem.getMessage()));
                }
            }
            if (part.path("shape").size() < (part.path("shape").has("file") ? 2 : 3) && findings.count() == 0) {
                findings.add(
                        name + ", row " + row.line,
                        "This row has neither a file nor two sizes. Complete it, or remove it.");
            }
            parts.add(part);
        }
        return parts;
    }

    private String cell(Row row, CutListColumn column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    private void read(Row row, CutListColumn column, LocalNumbers numbers, ObjectNode part) {
        String cell = cell(row, column);
        if (cell.isEmpty()) {
            if (column == CutListColumn.QUANTITY && columns.containsKey(column)) {
                throw new IllegalArgumentException("The quantity is missing. Give 0 to leave the part out.");
            }
            return;
        }
        String word = cell.toLowerCase(Locale.ROOT);
        switch (column) {
            case ID -> part.put("id", cell);
            case FILE -> part.set("shape", DrawingFiles.shape(cell.replace('\\', '/')));
            case LENGTH, WIDTH, HEIGHT -> {
                if (sizeColumns().contains(column)
                        && cell(row, CutListColumn.FILE).isEmpty()) {
                    part.withObjectProperty("shape")
                            .put("type", "rectangle")
                            .put(sizeColumns().indexOf(column) == 0 ? "width" : "height", size(cell, column, numbers));
                }
            }
            case QUANTITY -> {
                double quantity = numbers.parse(cell);
                if (quantity < 0 || quantity != Math.rint(quantity)) {
                    throw new IllegalArgumentException(Wording.quoted(cell) + " is not a whole number from 0.");
                }
                part.put("quantity", quantity);
            }
            case PRIORITY -> part.put("priority", numbers.parse(cell));
            case ANGLES -> part.set("rotations", FREE.contains(word) ? part.textNode("free") : angles(cell, numbers));
            case MIRROR -> {
                if (!YES.contains(word) && !NO.contains(word)) {
                    throw new IllegalArgumentException(Wording.quoted(cell) + " is neither yes nor no.");
                }
                part.put("mirror", YES.contains(word));
            }
        }
    }

    /** In the order's units, from those that the heading names. */
    private double size(String cell, CutListColumn column, LocalNumbers numbers) {
        double size = numbers.parse(cell);
        if (size <= 0) {
            throw new IllegalArgumentException(Wording.quoted(cell) + " is not a size above 0.");
        }
        Matcher unit = UNIT.matcher(header.cell(columns.getOrDefault(column, -1)));
        Units own =
                unit.find() ? Units.of(unit.group(1).toLowerCase(Locale.ROOT)).orElse(units) : units;
        return own == units ? size : size * own.millimetres() / units.millimetres();
    }

    /** A lone comma before one or two digits is a decimal one, as in 22,5, unless those make a usual angle. */
    private static ArrayNode angles(String cell, LocalNumbers numbers) {
        ArrayNode angles = JsonNodeFactory.instance.arrayNode();
        for (String group : cell.replace("°", " ").strip().split(",?[\\s;/|]+", -1)) {
            boolean decimal = group.matches("-?\\d+,\\d{1,2}") && !group.matches(".*,(30|45|60|90)");
            for (String angle : decimal ? new String[] {group} : group.split(",", -1)) {
                angles.add(numbers.parse(angle));
            }
        }
        return angles;
    }
}
