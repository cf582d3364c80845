package io.nestline.cutlist;

import java.util.List;

/** A row that is not empty, under the number that a spreadsheet shows for it. */
record Row(long line, List<String> cells) {
    Row {
        cells = cells.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
    }

    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
