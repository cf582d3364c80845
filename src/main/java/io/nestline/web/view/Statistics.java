package io.nestline.web.view;

import io.nestline.message.Figures;
import io.nestline.message.MetricsMessage;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Parts and scrap by hour and material. Thread safe. */
public final class Statistics {
    /** Areas are in square metres. */
    public record Row(String hour, String material, int nests, int sheets, double partArea, double scrapArea) {
        Row plus(Row other) {
            return new Row(
                    hour,
                    material,
                    nests + other.nests,
                    sheets + other.sheets,
                    partArea + other.partArea,
                    scrapArea + other.scrapArea);
        }
    }

    /** Further materials of an hour are counted together. */
    private static final int MOST_MATERIALS = 50;

    private final NavigableMap<Instant, Map<String, Row>> hours = new TreeMap<>();
    private final Duration history;

    Statistics(Duration history) {
        this.history = history;
    }

    synchronized void add(MetricsMessage nest) {
        if (!nest.status().isNested()) {
            return;
        }
        Instant hour = Instant.parse(nest.finishedAt()).truncatedTo(ChronoUnit.HOURS);
        Map<String, Row> rows = hours.computeIfAbsent(hour, unused -> new TreeMap<>());
        String named = Objects.requireNonNullElse(nest.materialLabel(), "");
        String material = rows.size() < MOST_MATERIALS || rows.containsKey(named) ? named : "other";
        Figures figures = nest.metrics();
        rows.merge(
                material,
                new Row(
                        hour.toString(),
                        material,
                        1,
                        figures.sheets(),
                        nest.squareMetres(figures.partArea()),
                        nest.squareMetres(figures.scrapArea())),
                Row::plus);
        hours.headMap(Instant.now().minus(history).minus(Duration.ofHours(1))).clear();
    }

    /** Of so many hours, the present one included, oldest first. */
    public synchronized List<Row> last(int count) {
        return hours.tailMap(Instant.now().minus(Duration.ofHours(count)), false).values().stream()
                .flatMap(rows -> rows.values().stream())
                .toList();
    }
}
