package io.nestline.web.view;

import io.nestline.message.LayoutStandingMessage;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Parts and scrap by hour and material, of the sheets that are cut or still to be cut. */
public final class Statistics {
    /** Areas are in square metres. */
    public record Row(String hour, String material, int nests, int sheets, double partArea, double scrapArea) {}

    /** Further materials of an hour are counted together. */
    private static final int MOST_MATERIALS = 50;

    private Statistics() {}

    /** Of so many hours, the present one included, oldest first. A sheet counts in the hour in which it was published. */
    public static List<Row> last(int count, BookView book, Instant now) {
        NavigableMap<Instant, Map<String, List<LayoutStandingMessage>>> hours = new TreeMap<>();
        for (LayoutStandingMessage layout : book.layouts(any -> any.sheets() > 0)) {
            Map<String, List<LayoutStandingMessage>> materials = hours.computeIfAbsent(
                    Instant.parse(layout.publishedAt()).truncatedTo(ChronoUnit.HOURS), unused -> new TreeMap<>());
            String named = Objects.requireNonNullElse(layout.material(), "");
            materials
                    .computeIfAbsent(
                            materials.size() < MOST_MATERIALS || materials.containsKey(named) ? named : "other",
                            unused -> new ArrayList<>())
                    .add(layout);
        }
        List<Row> rows = new ArrayList<>();
        hours.tailMap(now.minus(Duration.ofHours(count)), false)
                .forEach((hour, materials) -> materials.forEach((material, layouts) -> rows.add(new Row(
                        hour.toString(),
                        material,
                        (int) layouts.stream()
                                .map(LayoutStandingMessage::nestId)
                                .distinct()
                                .count(),
                        layouts.stream().mapToInt(LayoutStandingMessage::sheets).sum(),
                        layouts.stream()
                                .mapToDouble(LayoutStandingMessage::partArea)
                                .sum(),
                        layouts.stream()
                                .mapToDouble(LayoutStandingMessage::scrapArea)
                                .sum()))));
        return rows;
    }
}
