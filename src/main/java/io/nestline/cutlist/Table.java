package io.nestline.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A row of headings and the rows under it. A page may hold several, and not only of parts.
 *
 * @param title what stands alone above the headings, or empty
 */
record Table(String title, HeadingRow headings, List<Row> rows) {
    private static final Pattern STOCK = Pattern.compile("(available|required|used)?"
            + "(stock|stocksheets?|stockpanels?|stocklist|sheets?|boards?|offcuts?|remnants?|hardware|edging|edgebanding"
            + "|platten|lager|reste|листы|остатки)(available|required|used)?");

    /** None if no row is one of headings for parts. */
    static List<Table> on(Worksheet page, Map<CutListColumn, String> chosen) {
        List<Row> rows = page.rows();
        List<Table> tables = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            Table current = tables.isEmpty() ? null : tables.get(tables.size() - 1);
            if (current == null || (!current.headings.fit(row) && holdsOnlyWords(row))) {
                HeadingRow headings = new HeadingRow(row, chosen);
                boolean titled =
                        at > 0 && rows.get(at - 1).filled().size() == 1 && (current == null || current.endsInTitle());
                if (headings.describeParts() || (current != null && current.isEndedBy(rows, at, titled))) {
                    if (titled && current != null) {
                        current.rows.remove(current.rows.size() - 1);
                    }
                    tables.add(new Table(titled ? rows.get(at - 1).filled().get(0) : "", headings, new ArrayList<>()));
                    continue;
                }
            }
            if (current != null) {
                current.rows.add(row);
            }
        }
        return tables;
    }

    private static boolean holdsOnlyWords(Row row) {
        return row.filled().stream().noneMatch(cell -> WrittenLength.of(cell).isNumeric());
    }

    private boolean endsInTitle() {
        return !rows.isEmpty() && !headings.fit(rows.get(rows.size() - 1));
    }

    /** Words that stand apart head something else, unless the parts go on under them. */
    private boolean isEndedBy(List<Row> page, int at, boolean titled) {
        boolean apart = titled || page.get(at).line() > page.get(at - 1).line() + 1;
        if (!apart || page.get(at).filled().size() < 2 || at + 1 == page.size()) {
            return false;
        }
        return (titled && namesStock(page.get(at - 1).filled().get(0))) || !headings.fit(page.get(at + 1));
    }

    static boolean namesStock(String words) {
        return STOCK.matcher(CutListColumn.plain(words)).matches();
    }

    boolean listsStock() {
        return namesStock(title)
                || (!headings.has(CutListColumn.ID) && namesStock(headings.row().cell(0)));
    }
}
