package io.nestline.engine.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The patterns that the searches of one order have met, one for each stock and set of parts. Thread safe. */
public final class PatternPool {
    private record Key(int blank, Counts counts) {}

    /** Bounds the heap that the pool takes, and the time that the programme needs to read it. */
    private static final int MOST_PIECES = 250_000;

    /** In the order of last use. */
    private final Map<Key, Pattern> patterns = new LinkedHashMap<>();

    private long pieces;

    /** Also marks a known pattern as in use, which keeps it from being dropped. Returns whether it is new. */
    public synchronized boolean add(Pattern pattern) {
        // What a stretch of roll costs changes with each copy that is left out, so the programme cannot price it.
        if (pattern.counts().size() == 0 || pattern.blank().stock().isRoll()) {
            return false;
        }
        Key key = new Key(pattern.blank().index(), pattern.counts());
        Pattern known = patterns.remove(key);
        patterns.put(key, known == null ? pattern : known);
        pieces += known == null ? weight(pattern) : 0;
        for (var oldest = patterns.values().iterator(); pieces > MOST_PIECES; ) {
            pieces -= weight(oldest.next());
            oldest.remove();
        }
        return known == null;
    }

    public void addAll(List<Pattern> sheets) {
        sheets.stream().distinct().forEach(this::add);
    }

    /** The longest unused first. */
    public synchronized List<Pattern> patterns() {
        return new ArrayList<>(patterns.values());
    }

    private static int weight(Pattern pattern) {
        return 4
                + (pattern instanceof FillPattern
                        ? pattern.fill().pieces().size()
                        : pattern.counts().size());
    }
}
