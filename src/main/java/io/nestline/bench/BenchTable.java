package io.nestline.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A Markdown table, a row at a time, so that a long benchmark shows its figures as they come. */
public final class BenchTable {
    private record Column(String heading, int decimals, ToDoubleFunction<Series> figure) {}

    private static final double[] SHARES_OF_THE_TIME = {0.1, 0.3};
    private static final int LEAST_WIDTH = 6;

    private final List<Column> columns = new ArrayList<>();
    private final int nameWidth;

    public BenchTable(double seconds, int nameWidth) {
        this.nameWidth = Math.max("order".length(), nameWidth);
        columns.add(new Column("net %", 2, series -> series.mean(Trial::netPercent)));
        columns.add(new Column("spread", 2, series -> series.spread(Trial::netPercent)));
        for (double share : SHARES_OF_THE_TIME) {
            String time = BigDecimal.valueOf(share * seconds)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
            addMean("at " + time + " s", 2, trial -> 100 * trial.utilizationAt(share * seconds));
        }
        addMean("sheets", 1, trial -> trial.outcome().nesting().sheets());
        addMean("first ms", 0, trial -> 1e3 * trial.steps().get(0).seconds());
        addMean("set-up ms", 0, trial -> 1e3 * trial.outcome().setUpSeconds());
        addMean("M eval/s", 1, trial -> trial.evaluations() / trial.seconds() / 1e6);
        columns.add(new Column("heap MB", 0, series -> series.most(trial -> trial.peakHeapBytes() / 1e6)));
    }

    private void addMean(String heading, int decimals, ToDoubleFunction<Trial> figure) {
        columns.add(new Column(heading, decimals, series -> series.mean(figure)));
    }

    public String heading() {
        StringBuilder names = new StringBuilder(nameCell("order"));
        StringBuilder rule = new StringBuilder(nameCell("-".repeat(nameWidth)));
        for (Column column : columns) {
            names.append(String.format(Locale.ROOT, " %" + width(column) + "s |", column.heading));
            rule.append(' ').append("-".repeat(width(column) - 1)).append(": |");
        }
        return names + System.lineSeparator() + rule;
    }

    /** The mean of each column over the series. */
    public String row(String name, List<Series> series) {
        StringBuilder row = new StringBuilder(nameCell(name));
        for (Column column : columns) {
            double mean = series.stream().mapToDouble(column.figure).average().orElseThrow();
            row.append(String.format(Locale.ROOT, " %" + width(column) + "." + column.decimals + "f |", mean));
        }
        return row.toString();
    }

    private String nameCell(String name) {
        return String.format(Locale.ROOT, "| %-" + nameWidth + "s |", name);
    }

    private static int width(Column column) {
        return Math.max(LEAST_WIDTH, column.heading.length());
    }
}
