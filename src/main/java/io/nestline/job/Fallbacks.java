package io.nestline.job;

import io.nestline.engine.Outcome;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Earlier nestings to fall back on: the first, the latest few, and ever fewer of those between. One flaw is often
 * handed down through a whole run of improvements, so the latest alone would be poor insurance.
 */
final class Fallbacks {
    private final NavigableMap<Integer, Outcome> kept = new TreeMap<>();
    private int count;

    synchronized void add(Outcome outcome) {
        kept.put(count++, outcome);
        // An odd number lasts for 4 improvements, twice an odd number for 8, and so on.
        kept.keySet().removeIf(number -> number > 0 && count - number > 4L * Integer.lowestOneBit(number));
    }

    synchronized List<Outcome> bestFirst() {
        return List.copyOf(kept.descendingMap().values());
    }
}
