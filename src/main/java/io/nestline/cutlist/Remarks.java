package io.nestline.cutlist;

import static java.util.stream.Collectors.joining;

import io.nestline.message.error.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the warnings about rows, so that each kind is given once and none is lost among the others. */
final class Remarks {
    private static final int MOST_ROWS_NAMED = 10;

    private final Map<String, List<Long>> lines = new LinkedHashMap<>();

    void add(Row row, String remark) {
        List<Long> own = lines.computeIfAbsent(remark, key -> new ArrayList<>());
        if (own.isEmpty() || own.get(own.size() - 1) != row.line()) {
            own.add(row.line());
        }
    }

    void report(String name, Findings findings) {
        lines.forEach((remark, rows) -> findings.warn(name
                + (rows.size() == 1 ? ", row " : ", rows ")
                + rows.stream().limit(MOST_ROWS_NAMED).map(String::valueOf).collect(joining(", "))
                + (rows.size() > MOST_ROWS_NAMED ? " and " + (rows.size() - MOST_ROWS_NAMED) + " more" : "")
                + ": " + remark));
    }
}
