package io.nestline.cutlist;

import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a table is which. */
final class HeadingRow {
    private static final int LONGEST_HEADING = 200;
    private static final int MOST_COLUMNS = 1000;
    private static final int NO_MATCH = Integer.MAX_VALUE;

    /** A heading with a number or a translation in it, such as L1, gives way to every exact one. */
    private static final int LOOSE_MATCH = 10;

    private static final Pattern NOT_LATIN = Pattern.compile("[^a-z]");
    private static final Pattern DRAWING = Pattern.compile("(?is).*\\.(dxf|svg|dwg)");

    private final Row row;
    private final Map<CutListColumn, Integer> columns = new EnumMap<>(CutListColumn.class);
    private final List<String> problems = new ArrayList<>();

    /** The user's own headings go before those that are known. */
    HeadingRow(Row row, Map<CutListColumn, String> chosen) {
        this.row = row;
        chosen.forEach(this::choose);
        List<String> exact =
                row.cells().stream().limit(MOST_COLUMNS).map(HeadingRow::plain).toList();
        List<String> loose = exact.stream()
                .map(heading -> NOT_LATIN.matcher(heading).replaceAll(""))
                .toList();
        for (CutListColumn column : CutListColumn.values()) {
            if (!chosen.containsKey(column)) {
                recognise(column, exact, loose);
            }
        }
    }

    private static String plain(String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST_HEADING) {
            return "";
        }
        // Split at the wrong mark, a row is one long cell, of which only the start might pass for a heading.
        boolean wronglySplit = heading.replaceFirst("(?iu), ?(" + LengthUnit.ANY + "|шт|pcs)\\.?$", "")
                .chars()
                .anyMatch(letter -> DelimitedText.DELIMITERS.indexOf(letter) >= 0);
        return wronglySplit
                ? ""
                : CutListColumn.plain(LengthUnit.removedFrom(heading).replaceFirst(",.*", ""));
    }

    private void choose(CutListColumn column, String heading) {
        IntStream.concat(
                        indices().filter(index -> row.cell(index).equalsIgnoreCase(heading.strip())),
                        indices()
                                .filter(index -> !plain(heading).isEmpty()
                                        && plain(row.cell(index)).equals(plain(heading))))
                .findFirst()
                .ifPresentOrElse(
                        index -> columns.put(column, index),
                        () -> problems.add("No column is headed " + Wording.quoted(heading) + ", which was given for "
                                + column.word() + ". Give one of: " + listed(row.filled()) + "."));
    }

    private void recognise(CutListColumn column, List<String> exact, List<String> loose) {
        int best = NO_MATCH;
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < exact.size(); index++) {
            int rank = columns.containsValue(index) ? NO_MATCH : rank(column, exact.get(index), loose.get(index));
            if (rank < best) {
                best = rank;
                found.clear();
            }
            if (rank == best && rank != NO_MATCH) {
                found.add(index);
            }
        }
        if (!found.isEmpty()) {
            columns.put(column, found.get(0));
        }
        if (found.size() > 1 && column != CutListColumn.ID) {
            problems.add("Two columns mean the same as " + Wording.quoted(row.cell(found.get(1)))
                    + ". Remove one, or choose with " + option(column) + ".");
        }
    }

    private static int rank(CutListColumn column, String exact, String loose) {
        if (column.group(exact) >= 0) {
            return column.group(exact);
        }
        return column.group(loose) == 0 ? LOOSE_MATCH : NO_MATCH;
    }

    static String option(CutListColumn column) {
        return "--column " + column.word() + "=HEADING";
    }

    static String listed(List<String> words) {
        return Wording.shortened(String.join(", ", words), 400);
    }

    private IntStream indices() {
        return IntStream.range(0, Math.min(row.cells().size(), MOST_COLUMNS));
    }

    Row row() {
        return row;
    }

    List<String> problems() {
        return problems;
    }

    boolean describeParts() {
        return has(CutListColumn.FILE) || sizes().size() == 2;
    }

    /** Whether a row has a drawing or a size where these headings expect one. */
    boolean fit(Row other) {
        return DRAWING.matcher(cell(other, CutListColumn.FILE)).matches()
                || (sizes().size() == 2
                        && sizes().stream()
                                .anyMatch(size ->
                                        WrittenLength.of(cell(other, size)).isNumeric()));
    }

    boolean has(CutListColumn column) {
        return columns.containsKey(column);
    }

    /** A rectangle's size along x, and then along y. */
    List<CutListColumn> sizes() {
        return Stream.of(CutListColumn.LENGTH, CutListColumn.WIDTH, CutListColumn.HEIGHT)
                .filter(this::has)
                .limit(2)
                .toList();
    }

    /** A third size is the thickness, unless that has a column of its own. */
    boolean heightIsThickness() {
        return has(CutListColumn.HEIGHT) && !sizes().contains(CutListColumn.HEIGHT) && !has(CutListColumn.THICKNESS);
    }

    String cell(Row other, CutListColumn column) {
        return other.cell(columns.getOrDefault(column, -1));
    }

    String heading(CutListColumn column) {
        return cell(row, column);
    }

    Optional<LengthUnit> unit(CutListColumn column) {
        return LengthUnit.inHeading(heading(column));
    }

    /** The columns with one of these plain headings. */
    List<Integer> headed(Set<String> headings) {
        return indices()
                .filter(index -> headings.contains(plain(row.cell(index))))
                .boxed()
                .toList();
    }

    /** The columns whose meaning is not known. */
    List<Integer> unknown() {
        return indices().filter(index -> !columns.containsValue(index)).boxed().toList();
    }

    List<String> unused() {
        boolean spareHeight = !sizes().contains(CutListColumn.HEIGHT) && !heightIsThickness();
        return Stream.concat(
                        unknown().stream().map(row::cell), Stream.of(spareHeight ? heading(CutListColumn.HEIGHT) : ""))
                .filter(heading -> !heading.isEmpty())
                .toList();
    }
}
