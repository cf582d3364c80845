package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the few sheets of a plan that one repacking works on, so that its cost does not grow with the order. */
final class InPlay {
    private InPlay() {}

    /**
     * Takes up to so many sheets out of the list, the wasteful and the seldom repeated ones most likely.
     *
     * @param repeatedToo whether copies of a repeated layout may be taken
     */
    static List<Arrangement> draw(List<Pattern> sheets, int most, boolean repeatedToo, RandomSource random) {
        Map<Arrangement, Integer> repeats = new LinkedHashMap<>();
        for (Pattern sheet : sheets) {
            if (sheet instanceof Arrangement arrangement
                    && !sheet.blank().stock().isRoll()) {
                repeats.merge(arrangement, 1, Integer::sum);
            }
        }
        repeats.values().removeIf(repeat -> repeat > 1 && !repeatedToo);
        List<Arrangement> layouts = new ArrayList<>(repeats.keySet());
        int[] left = repeats.values().stream().mapToInt(Integer::intValue).toArray();
        double[] odds = new double[left.length];
        Arrays.setAll(odds, at -> {
            Arrangement layout = layouts.get(at);
            return Math.pow(0.01 + layout.freeArea() / layout.bin.area(), 3) / Math.sqrt(left[at]);
        });
        List<Arrangement> drawn = new ArrayList<>();
        for (int draws = Math.min(most, Arrays.stream(left).sum()); draws > 0; draws--) {
            int at = random.weighted(odds);
            if (left[at] > 0) {
                sheets.remove(sheets.lastIndexOf(layouts.get(at)));
                drawn.add(layouts.get(at).onWholeSheet());
                odds[at] *= --left[at] == 0 ? 0 : 0.3;
            }
        }
        return drawn;
    }
}
