package io.nestline.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A profile's cutting data by material and thickness: rows parted by semicolons, of which the first names the columns. */
final class CuttingTable {
    /** {@code words} are those of which a material's name must hold one; with none, the row is for any other material. */
    private record Row(List<String> words, double thinnest, double thickest, Definition values) {
        boolean names(String material) {
            return words.stream().anyMatch(material.toLowerCase(Locale.ROOT)::contains);
        }

        String range() {
            return Definition.plain(thinnest) + (thickest > thinnest ? " to " + Definition.plain(thickest) : "");
        }
    }

    private static final String MATERIAL = "material";
    private static final String THICKNESS = "thickness";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)(?: *- *(\\d{1,4}(?:\\.\\d+)?))?");

    /** A thickness that was converted from inches or a gauge is rounded. */
    private static final double SLACK_MILLIMETRES = 0.051;

    private final Definition profile;
    private final List<Row> rows = new ArrayList<>();

    CuttingTable(Definition profile, List<String> keys) {
        this.profile = profile;
        List<List<String>> lines = Stream.of(profile.text("table").split("[;\\n]", -1))
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split(",", -1)).map(String::strip).toList())
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        List<String> columns = lines.get(0);
        if (!columns.contains(THICKNESS)
                || !columns.stream()
                        .allMatch(column ->
                                keys.contains(column) || column.equals(MATERIAL) || column.equals(THICKNESS))) {
            throw new IllegalArgumentException(profile.place().apply("table") + " starts with \""
                    + String.join(", ", columns) + "\", but its first row must name thickness, and may name material, "
                    + String.join(", ", keys) + ".");
        }
        lines.stream().skip(1).forEach(cells -> rows.add(row(columns, cells)));
    }

    private Row row(List<String> columns, List<String> cells) {
        String place = profile.place().apply("table") + ", row \"" + String.join(", ", cells) + "\"";
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(place + " has " + cells.size() + " cells, but there are "
                    + columns.size() + " columns. Write decimals with a point.");
        }
        // A profile's own depth is for orders that state no thickness.
        Map<String, String> texts = new HashMap<>(profile.texts());
        texts.remove("depth");
        IntStream.range(0, cells.size())
                .filter(at -> !cells.get(at).isEmpty() && !isOverruled(columns.get(at)))
                .forEach(at -> texts.put(columns.get(at), cells.get(at)));
        Definition values = new Definition(
                texts,
                profile.setByShop(),
                key -> columns.contains(key)
                        ? place + ": " + key
                        : profile.place().apply(key));
        Matcher range = RANGE.matcher(values.text(THICKNESS));
        if (!range.matches()) {
            throw values.wrong(THICKNESS, "millimetres, such as 6 or 3-6");
        }
        return new Row(
                Stream.of(values.text(MATERIAL).toLowerCase(Locale.ROOT).split("/", -1))
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList(),
                Double.parseDouble(range.group(1)),
                Double.parseDouble(Objects.requireNonNullElse(range.group(2), range.group(1))),
                values);
    }

    /** What a shop has set counts for more than a supplied table's guess. */
    private boolean isOverruled(String column) {
        return profile.setByShop().contains(column) && !profile.setByShop().contains("table");
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The profile's values with those of the first row that fits. A material that has rows of its own takes no other. */
    Definition find(String machine, String material, double thickness) {
        boolean named = rows.stream().anyMatch(row -> row.names(material));
        return rows.stream()
                .filter(row -> named ? row.names(material) : row.words.isEmpty())
                .filter(row ->
                        thickness >= row.thinnest - SLACK_MILLIMETRES && thickness <= row.thickest + SLACK_MILLIMETRES)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The cutting table of " + machine + " has no row for "
                        + (material + " " + Definition.plain(thickness)).strip() + " mm. It has rows for " + listed()
                        + ". Correct the thickness, choose another machine, or add a row to its setting \"table\"."))
                .values;
    }

    private String listed() {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        Row::words, LinkedHashMap::new, Collectors.mapping(Row::range, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(group -> (group.getKey().isEmpty() ? "any other material" : String.join("/", group.getKey()))
                        + ": " + group.getValue() + " mm")
                .collect(Collectors.joining("; "));
    }
}
