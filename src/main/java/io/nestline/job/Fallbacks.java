package io.nestline.job;

import io.nestline.engine.Outcome;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Earlier nestings to fall back on. The first is always kept, and the others thin out with age: one flaw is often
 * handed down through a whole run of improvements, so the latest few alone would be poor insurance.
 */
final class Fallbacks {
    /** Slot n holds the latest improvement whose number is an odd multiple of 2 to the n. */
    private final Map<Integer, Kept> slots = new HashMap<>();

    private int count;

    private record Kept(int number, Outcome outcome) {}

    synchronized void add(Outcome outcome) {
        // Number 0 has 32 trailing zeros, a slot that no other takes.
        slots.put(Integer.numberOfTrailingZeros(count), new Kept(count, outcome));
        count++;
    }

    synchronized List<Outcome> bestFirst() {
        return slots.values().stream()
                .sorted(Comparator.comparingInt(Kept::number).reversed())
                .map(Kept::outcome)
                .toList();
    }
}
