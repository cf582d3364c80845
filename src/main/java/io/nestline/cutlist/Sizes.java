package io.nestline.cutlist;

import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads the lengths of one table in the order's units. A cell's unit goes before its heading's. */
final class Sizes {
    private final HeadingRow headings;
    private final LengthUnit orderUnit;
    private final Remarks remarks;
    private final LocalNumbers numbers;

    /** Those that the table's sizes and their headings name. */
    private final Set<LengthUnit> named = EnumSet.noneOf(LengthUnit.class);

    Sizes(Table table, char delimiter, Units units, Remarks remarks) {
        this.headings = table.headings();
        this.orderUnit = LengthUnit.of(units);
        this.remarks = remarks;
        // The numbers of a workbook come with a decimal point in every locale.
        List<String> samples = new ArrayList<>(delimiter == Worksheet.WORKBOOK ? List.of("0.5") : List.of());
        for (CutListColumn column : headings.sizes()) {
            headings.unit(column).ifPresent(named::add);
            for (Row row : table.rows()) {
                WrittenLength length = WrittenLength.of(headings.cell(row, column));
                samples.add(length.number());
                if (length.unit() != null) {
                    named.add(length.unit());
                }
            }
        }
        table.rows()
                .forEach(row ->
                        samples.add(headings.cell(row, CutListColumn.QUANTITY).replaceAll("\\D+$", "")));
        this.numbers = new LocalNumbers(samples, delimiter);
    }

    LocalNumbers numbers() {
        return numbers;
    }

    /**
     * A side of a rectangle.
     *
     * @throws IllegalArgumentException with the reason, if the cell holds none or its unit is in doubt
     */
    double side(Row row, CutListColumn column) {
        String cell = headings.cell(row, column);
        WrittenLength length = WrittenLength.of(cell);
        double size = length.value(numbers);
        if (size <= 0) {
            throw new IllegalArgumentException(Wording.quoted(cell) + " is not a size above 0.");
        }
        LengthUnit unit =
                length.unit() != null ? length.unit() : headings.unit(column).orElse(null);
        if (unit != null) {
            return unit.convert(size, orderUnit);
        }
        if (!orderUnit.isImperial() && (length.isFraction() || named.stream().anyMatch(LengthUnit::isImperial))) {
            throw new IllegalArgumentException(Wording.quoted(cell)
                    + " seems to be in inches, but the order is metric. Give --units in, or name the unit in the heading, as in "
                    + Wording.quoted(headings.heading(column) + " (in)") + ".");
        }
        if (named.stream().anyMatch(other -> other != orderUnit)) {
            remarks.add(
                    row,
                    "a size without a unit was read in the order's units, though other sizes name another. Name its unit if that is wrong.");
        }
        return size;
    }

    /** Of a numeric cell. Sheets are measured in millimetres or inches, so no other unit carries over from the sides. */
    double thickness(Row row, CutListColumn column) {
        WrittenLength length = WrittenLength.of(headings.cell(row, column));
        LengthUnit ofSides = named.equals(Set.of(LengthUnit.INCH)) || length.isFraction()
                ? LengthUnit.INCH
                : named.equals(Set.of(LengthUnit.MILLIMETRE)) ? LengthUnit.MILLIMETRE : orderUnit;
        LengthUnit unit =
                length.unit() != null ? length.unit() : headings.unit(column).orElse(ofSides);
        // No sheet is thousands thick, so 3.175 has decimals.
        double thickness = length.feet().isEmpty() && length.number().matches("\\d{1,3}[.,]\\d{3}")
                ? Double.parseDouble(length.number().replace(',', '.'))
                : length.value(numbers);
        return unit.convert(thickness, orderUnit);
    }
}
