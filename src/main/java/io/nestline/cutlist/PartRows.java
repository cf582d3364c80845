package io.nestline.cutlist;

import io.nestline.message.error.Findings;
import io.nestline.message.order.EntryBuilder;
import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads the rows of one table as entries of an order's parts. */
final class PartRows {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub)?total[se]?|sum|summe|gesamt|somme|suma|totaal|итого|всего):?");
    private static final Pattern PIECES = Pattern.compile("(?iu)^[x×] ?| ?(x|×|pcs?|off|ea|stk|шт)\\.?$");

    /** MaxCut and OpenCutList list these among the panels. */
    private static final Pattern NO_PANEL = Pattern.compile("(input)?(hardware|labou?r|edging|edgebanding)|inputgroup");

    private final String name;
    private final Table table;
    private final HeadingRow headings;
    private final char delimiter;
    private final Findings findings;
    private final Remarks remarks = new Remarks();
    private final Sizes sizes;
    private final List<Integer> typeColumns;

    PartRows(String name, Table table, char delimiter, Units units, Findings findings) {
        this.name = name;
        this.table = table;
        this.headings = table.headings();
        this.delimiter = delimiter;
        this.findings = findings;
        this.sizes = new Sizes(table, delimiter, units, remarks);
        this.typeColumns = headings.headed(Set.of("type", "materialtype"));
    }

    static boolean isTotal(Row row) {
        return row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    void read(BiConsumer<Row, EntryBuilder> parts) {
        for (Row row : table.rows()) {
            if (delimiter != Worksheet.WORKBOOK
                    && row.cells().stream().skip(headings.row().cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                findings.add(
                        place(row),
                        "This row has more cells than the headings. Put a cell that holds a \"" + delimiter
                                + "\" in quotes.");
            }
            if (isTotal(row)) {
                findings.warn(place(row) + " is a total, and was left out.");
            } else if (Answers.isNo(headings.cell(row, CutListColumn.ENABLED))) {
                remarks.add(row, "switched off under " + quotedHeading(CutListColumn.ENABLED) + ", and left out.");
            } else if (typeColumns.stream()
                    .anyMatch(index -> NO_PANEL.matcher(CutListColumn.plain(row.cell(index)))
                            .matches())) {
                remarks.add(row, "left out, as hardware, edging, labour and groups are not cut from sheets.");
            } else {
                parts.accept(row, part(row));
            }
        }
        remarks.report(name, findings);
    }

    private String place(Row row) {
        return name + ", row " + row.line();
    }

    private String quotedHeading(CutListColumn column) {
        return Wording.quoted(headings.heading(column));
    }

    private EntryBuilder part(Row row) {
        EntryBuilder part = new EntryBuilder();
        int errors = findings.count();
        for (CutListColumn column : CutListColumn.values()) {
            try {
                if (!headings.cell(row, column).isEmpty()) {
                    read(row, column, part);
                } else if (column == CutListColumn.QUANTITY && headings.has(column)) {
                    throw new IllegalArgumentException("The quantity is missing. Give 0 to leave the part out.");
                } else if (column == CutListColumn.ENABLED && headings.has(column)) {
                    remarks.add(
                            row, "nested, though " + quotedHeading(column) + " is empty. Write no to leave a row out.");
                }
            } catch (IllegalArgumentException problem) {
                findings.add(place(row) + ", " + headings.heading(column), String.valueOf(problem.getMessage()));
            }
        }
        if (!part.has(EntryBuilder.FILE) && !part.isRectangle() && findings.count() == errors) {
            findings.add(place(row), "This row has neither a file nor two sizes. Complete it, or remove it.");
        }
        return part;
    }

    /** Columns come in their own order: the sizes before the grain, and the angles before what they overrule. */
    private void read(Row row, CutListColumn column, EntryBuilder part) {
        String cell = headings.cell(row, column);
        switch (column) {
            case ID -> part.set(EntryBuilder.ID, cell);
            case FILE -> part.drawing(cell.replace('\\', '/'));
            case LENGTH, WIDTH, HEIGHT -> readSize(row, column, part);
            case QUANTITY -> part.set(EntryBuilder.QUANTITY, quantity(cell));
            case PRIORITY -> part.set(EntryBuilder.PRIORITY, sizes.numbers().parse(cell));
            case ANGLES -> Turns.ofAngles(cell, sizes.numbers()).ifPresent(part::rotations);
            case MIRROR -> part.set(EntryBuilder.MIRROR, Answers.read(cell));
            case MATERIAL -> part.set(EntryBuilder.MATERIAL, cell);
            case THICKNESS -> readThickness(row, part);
            case GRAIN -> readGrain(row, part);
            case ROTATE -> readRotate(row, part);
            case ENABLED -> Answers.read(cell);
        }
    }

    private double quantity(String cell) {
        String number = PIECES.matcher(cell).replaceFirst("");
        double quantity = sizes.numbers().parse(number.isEmpty() ? cell : number);
        if (quantity < 0 || quantity != Math.rint(quantity)) {
            throw new IllegalArgumentException(Wording.quoted(cell) + " is not a whole number from 0.");
        }
        return quantity;
    }

    private void readSize(Row row, CutListColumn column, EntryBuilder part) {
        if (part.has(EntryBuilder.FILE)) {
            return;
        }
        int axis = headings.sizes().indexOf(column);
        if (axis >= 0) {
            part.side(axis == 0 ? EntryBuilder.WIDTH : EntryBuilder.HEIGHT, sizes.side(row, column));
        } else if (headings.heightIsThickness() && part.isRectangle()) {
            readThirdSize(row, part);
        }
    }

    private void readThirdSize(Row row, EntryBuilder part) {
        String cell = headings.cell(row, CutListColumn.HEIGHT);
        double height = WrittenLength.of(cell).isNumeric() ? sizes.thickness(row, CutListColumn.HEIGHT) : 0;
        if (height > Math.min(part.width(), part.height())) {
            throw new IllegalArgumentException(Wording.quoted(cell)
                    + " is not the smallest of three sizes, so it may be a side. Say which is the thickness with "
                    + HeadingRow.option(CutListColumn.THICKNESS) + ", or head that column \"thickness\".");
        }
        if (height > 0) {
            part.set(EntryBuilder.THICKNESS, height);
            remarks.add(row, quotedHeading(CutListColumn.HEIGHT) + " was read as the thickness.");
        }
    }

    private void readThickness(Row row, EntryBuilder part) {
        String cell = headings.cell(row, CutListColumn.THICKNESS);
        if (WrittenLength.of(cell).isNumeric()) {
            double thickness = sizes.thickness(row, CutListColumn.THICKNESS);
            // CAD programs write 0 for a thickness that they do not know.
            if (thickness != 0) {
                part.set(EntryBuilder.THICKNESS, thickness);
            }
        } else if (cell.chars().anyMatch(Character::isDigit)) {
            // A gauge is another length in each metal, but as a name it still keeps the sheets apart.
            part.set(EntryBuilder.MATERIAL, (part.get(EntryBuilder.MATERIAL).orElse("") + " " + cell).strip());
            remarks.add(row, "the thickness is no length, and was added to the material's name.");
        } else {
            remarks.add(row, "the thickness is no length, and was left out.");
        }
    }

    private void readRotate(Row row, EntryBuilder part) {
        String cell = headings.cell(row, CutListColumn.ROTATE);
        if (!Answers.isYes(cell) && !part.hasRotations()) {
            part.rotations(Turns.NONE);
            if (!Answers.isNo(cell)) {
                remarks.add(row, "not turned, as " + quotedHeading(CutListColumn.ROTATE) + " is neither yes nor no.");
            }
        }
    }

    private void readGrain(Row row, EntryBuilder part) {
        if (part.hasRotations()) {
            return;
        }
        boolean tall = part.height() > part.width();
        List<CutListColumn> sides =
                part.has(EntryBuilder.FILE) ? List.of(CutListColumn.LENGTH, CutListColumn.WIDTH) : headings.sizes();
        Turns.ofGrain(headings.cell(row, CutListColumn.GRAIN), sides, tall).ifPresent(turns -> {
            part.rotations(turns);
            remarks.add(row, "the grain is laid along x, the first size of the stock.");
        });
    }
}
