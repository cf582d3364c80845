package io.nestline.engine.plan;

import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every sheet to cut, the one with the offcut last. Identical sheets are the same object, listed again. */
public final class Plan {
    private static final Comparator<Fill> CUTTING_ORDER = Comparator.<Fill>comparingDouble(
                    fill -> (float) fill.blank().costPerArea())
            .thenComparing(fill -> fill.blank().stock().isRoll())
            .thenComparingDouble(fill -> -fill.partArea());

    /** An endless roll is offered to the search in lengths of this many widths. */
    private static final double ROLL_LENGTH = 100;

    private final List<Fill> fills;
    private final IdentityHashMap<Fill, Integer> repeats = new IdentityHashMap<>();
    private final Score score;
    private final int pieceCount;

    public Plan(List<Fill> fills) {
        this.fills = fills.stream().filter(fill -> !fill.pieces().isEmpty()).toList();
        this.fills.forEach(fill -> repeats.merge(fill, 1, Integer::sum));
        score = Score.of(this.fills, repeats);
        pieceCount = this.fills.stream().mapToInt(fill -> fill.pieces().size()).sum();
    }

    /** The dearest stock for its area is left to the end, and of that the emptiest sheet, as it has the offcut. */
    public static Plan inCuttingOrder(List<Fill> fills) {
        return new Plan(fills.stream().sorted(CUTTING_ORDER).toList());
    }

    public List<Fill> fills() {
        return fills;
    }

    public Fill last() {
        return fills.get(fills.size() - 1);
    }

    public Plan withLast(Fill last) {
        List<Fill> changed = new ArrayList<>(fills);
        changed.set(changed.size() - 1, last);
        return new Plan(changed);
    }

    /** How often this very fill is listed. */
    public int repeats(Fill fill) {
        return repeats.getOrDefault(fill, 0);
    }

    public boolean outranks(Plan other) {
        return score.outranks(other.score);
    }

    /** Ranks without counting layouts, so that a search is free to break one up. */
    public boolean isTighterThan(Plan other) {
        return score.isTighterThan(other.score);
    }

    /** Whether it places more, or as much at a lower cost. */
    public boolean takesLessStockThan(Plan other) {
        return score.takesLessStockThan(other.score);
    }

    /** With the sheets that hold the same parts as one layout: the shortest of them. */
    public Plan merged() {
        record Load(Blank blank, Map<Kind, Long> copies) {}
        if (repeats.size() < 2) {
            return this;
        }
        Map<Fill, Load> loads = new HashMap<>();
        Map<Load, Fill> shortest = new HashMap<>();
        for (Fill fill : fills) {
            if (!loads.containsKey(fill)) {
                Load load = new Load(
                        fill.blank(),
                        fill.pieces().stream().collect(Collectors.groupingBy(Piece::kind, Collectors.counting())));
                loads.put(fill, load);
                shortest.merge(load, fill, (known, next) -> next.length() < known.length() ? next : known);
            }
        }
        return shortest.size() == loads.size()
                ? this
                : new Plan(fills.stream()
                        .map(fill -> shortest.getOrDefault(loads.get(fill), fill))
                        .toList());
    }

    public double cost() {
        return score.cost();
    }

    public int pieceCount() {
        return pieceCount;
    }

    /** What is left of the copies wanted, by the index of their kind; negative where there are fillers. */
    public int[] missing(int[] wanted) {
        int[] missing = wanted.clone();
        for (Fill fill : fills) {
            for (Piece piece : fill.pieces()) {
                missing[piece.kind().index()]--;
            }
        }
        return missing;
    }

    /** Any one of the sheets left at hand, empty. */
    public Optional<Fill> spareSheet(List<Blank> blanks, RandomSource random) {
        int[] left = sheetsLeft(blanks);
        List<Blank> spare =
                blanks.stream().filter(blank -> left[blank.index()] > 0).toList();
        if (spare.isEmpty()) {
            return Optional.empty();
        }
        Blank blank = spare.get(random.below(spare.size()));
        return Optional.of(new Fill(blank, Math.min(blank.length(), ROLL_LENGTH * blank.height()), List.of()));
    }

    /** The sheets that the plan leaves at hand, by the index of their blank. */
    public int[] sheetsLeft(List<Blank> blanks) {
        int[] left = blanks.stream().mapToInt(blank -> blank.stock().quantity()).toArray();
        fills.forEach(fill -> left[fill.blank().index()]--);
        return left;
    }
}
