package io.nestline.cutlist;

import io.nestline.message.error.Findings;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import io.nestline.text.DecodedText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a spreadsheet's list of parts, each a drawing's file or a rectangle's size, as entries of an order's parts. */
public final class CutList {
    private static final Set<String> POSITION =
            Set.of("", "no", "nr", "pos", "position", "itemno", "row", "line", "index", "пп", "noпп", "поз");

    private final String name;
    private final Units units;
    private final boolean quantityGiven;
    private final Findings findings;
    private final Map<CutListColumn, String> chosen = new EnumMap<>(CutListColumn.class);

    /**
     * For one file.
     *
     * @param headings the user's, by the {@linkplain #columnNames names of columns}
     * @param quantityGiven whether the user has said how many to cut of a part that has no quantity
     */
    public CutList(String name, Units units, Map<String, String> headings, boolean quantityGiven, Findings findings) {
        this.name = name;
        this.units = units;
        this.quantityGiven = quantityGiven;
        this.findings = findings;
        headings.forEach((column, heading) -> Stream.of(CutListColumn.values())
                .filter(known -> known.word().equalsIgnoreCase(column.strip()))
                .findAny()
                .ifPresentOrElse(
                        known -> chosen.put(known, heading),
                        () -> findings.add(
                                name,
                                "A cut list has no column " + Wording.quoted(column) + ". "
                                        + Wording.suggestion(column, columnNames()))));
    }

    /** The names by which a user can give a column's heading. */
    public static List<String> columnNames() {
        return Stream.of(CutListColumn.values()).map(CutListColumn::word).toList();
    }

    /** Of text or an xlsx workbook. What is wrong goes to the findings, by row and column. */
    public List<EntryBuilder> read(byte[] bytes) {
        try {
            return Workbook.isOne(bytes) ? readWorkbook(bytes) : readText(bytes);
        } catch (IllegalArgumentException unreadable) {
            findings.add(name, String.valueOf(unreadable.getMessage()));
            return List.of();
        }
    }

    private List<EntryBuilder> readText(byte[] bytes) {
        DecodedText decoded = DecodedText.of(bytes);
        decoded.warning(name).ifPresent(findings::warn);
        for (int tried = 0; tried < DelimitedText.DELIMITERS.length(); tried++) {
            Worksheet page = DelimitedText.split(decoded.text(), DelimitedText.DELIMITERS.charAt(tried));
            checkLength(page);
            List<Table> tables = Table.on(page, chosen);
            if (!tables.isEmpty()) {
                return parts(page, tables);
            }
        }
        throw noHeadings(", or a quotation mark is not closed");
    }

    /** Further sheets often repeat the parts, sorted or summed, so only one is read. */
    private List<EntryBuilder> readWorkbook(byte[] bytes) {
        List<Worksheet> lists = Workbook.sheets(bytes).stream()
                .filter(sheet -> !Table.on(sheet, chosen).isEmpty())
                .toList();
        if (lists.isEmpty()) {
            throw noHeadings(" on any visible sheet");
        }
        Worksheet page = lists.stream()
                .filter(sheet -> !Table.namesStock(sheet.title()))
                .findFirst()
                .orElse(lists.get(0));
        checkLength(page);
        if (Workbook.hidesRows(bytes)) {
            findings.warn(
                    name
                            + ": the workbook has hidden or filtered rows, and such rows are read too. Delete those that are not to be cut.");
        }
        if (lists.size() > 1) {
            findings.warn(name + ": of the sheets "
                    + HeadingRow.listed(lists.stream().map(Worksheet::title).toList())
                    + ", only " + Wording.quoted(page.title())
                    + " was read. To nest another, save it as a file of its own.");
        }
        return parts(page, Table.on(page, chosen));
    }

    private static void checkLength(Worksheet page) {
        // Twice the parts of an order leaves room for titles and totals.
        if (page.rows().size() > 2 * OrderDocument.MOST_PARTS) {
            throw new IllegalArgumentException("This list has more rows than the " + OrderDocument.MOST_PARTS
                    + " parts that an order can hold. Split it.");
        }
    }

    private IllegalArgumentException noHeadings(String where) {
        return new IllegalArgumentException("No row of headings was found" + where
                + ". A cut list needs the column \"file\", or two of \"length\", \"width\" and \"height\". "
                + (chosen.isEmpty()
                        ? "Rename your columns, or name them as in " + HeadingRow.option(CutListColumn.LENGTH) + "."
                        : "Check the headings that were given: " + HeadingRow.listed(List.copyOf(chosen.values()))
                                + "."));
    }

    private List<EntryBuilder> parts(Worksheet page, List<Table> tables) {
        boolean onlyStock = tables.stream()
                .filter(table -> table.headings().describeParts())
                .allMatch(Table::listsStock);
        List<EntryBuilder> parts = new ArrayList<>();
        Table first = null;
        for (Table table : tables) {
            String place = name + ", row " + table.headings().row().line();
            if (!table.headings().describeParts() || (table.listsStock() && !onlyStock)) {
                findings.warn(place + ": the table that starts here lists no parts, and was left out: "
                        + HeadingRow.listed(table.headings().row().filled()) + ".");
                continue;
            }
            if (first != null
                    && first.headings().has(CutListColumn.QUANTITY)
                    && !table.headings().has(CutListColumn.QUANTITY)) {
                findings.warn(
                        place
                                + ": a further table starts here without quantities, as a report of the first would, and was left out. If it lists more parts, give it a column \"quantity\".");
                continue;
            }
            if (first == null) {
                first = table;
            } else {
                checkFurtherTable(place, table, first);
            }
            table.headings().problems().forEach(problem -> findings.add(name, problem));
            checkUnreadColumns(table);
            new PartRows(name, table, page.delimiter(), units, findings).read((row, part) -> parts.add(part));
        }
        return parts;
    }

    private void checkFurtherTable(String place, Table table, Table first) {
        if (table.title().isEmpty()
                || table.title().equals(first.title())
                || table.headings().has(CutListColumn.MATERIAL)) {
            findings.warn(
                    place + ": a further table starts here, and was read as parts too. Remove it if it lists stock.");
        } else {
            findings.add(
                    place,
                    "A further table starts here under " + Wording.quoted(table.title())
                            + ", which may be another material. Give the tables a column \"material\", or join them.");
        }
    }

    private void checkUnreadColumns(Table table) {
        HeadingRow headings = table.headings();
        boolean counted = headings.has(CutListColumn.QUANTITY);
        if (!counted && !quantityGiven) {
            List<Integer> positions = headings.headed(POSITION);
            List<String> suspects = headings.unknown().stream()
                    .filter(index -> mayHoldQuantities(table, index, positions.contains(index)))
                    .map(index -> headings.row().cell(index).isEmpty()
                            ? "column " + (index + 1)
                            : Wording.quoted(headings.row().cell(index)))
                    .toList();
            if (!suspects.isEmpty()) {
                findings.add(
                        name,
                        "No quantity was found, but there are whole numbers in " + HeadingRow.listed(suspects)
                                + ". Head the quantities \"quantity\", or name them with "
                                + HeadingRow.option(CutListColumn.QUANTITY)
                                + ". If there are none, add that column or give --quantity 1.");
            }
        }
        if (!headings.unused().isEmpty()) {
            findings.warn(name + ": these columns are not used: " + HeadingRow.listed(headings.unused()) + "."
                    + (counted ? "" : " If one is the quantity, head it \"quantity\": no row has its own now."));
        }
    }

    /** A column that is headed as a position and counts the rows from 1 is no quantity. */
    private static boolean mayHoldQuantities(Table table, int column, boolean headedAsPosition) {
        List<String> cells = table.rows().stream()
                .filter(row -> !PartRows.isTotal(row))
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean countsRows = IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equals(String.valueOf(index + 1)));
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.matches("\\d{1,6}([.,]0+)?"))
                && !(headedAsPosition && countsRows);
    }
}
