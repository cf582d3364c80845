package io.nestline.engine.pattern;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.PartType;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What an order asks for, by item. An item is all the lines that could take each other's places, so a cut list that
 * names each copy is planned in quantity like any other. Patterns hold an item's first line in place of them all.
 */
public final class Demand {
    /** Equal for the lines of one item, in this order and in others. */
    record Key(PartType type, Rotations rotations, boolean mirror, OptionalDouble minQuality, double area) {
        static Key of(Kind kind) {
            Part part = kind.part();
            // Holes that must stay empty are no part of the type, but they are of the area that is placed.
            return new Key(
                    kind.type(),
                    part.rotations(),
                    part.mirror(),
                    part.minQuality(),
                    part.fillHoles() ? 0 : (float) kind.area());
        }
    }

    private record RankedKey(Key key, double priority) {}

    /** One step of priority outweighs this many times the area, as far as {@link #WIDEST_WEIGHTS} allows. */
    private static final double PRIORITY_STEP = 1e3;

    /** Between the highest priority and the lowest. Wider weights drown the areas in the simplex's rounding. */
    private static final double WIDEST_WEIGHTS = 1e9;

    /** In sheets. */
    private static final double LEAST_CHOICE = 2.5;

    private final Catalogue catalogue;
    private final List<List<Kind>> lines;
    private final int[] itemOfKind;
    private final int[] quantities;
    private final double[] urgencies;
    private final double smallestArea;
    private final int copies;

    public Demand(Catalogue catalogue) {
        this.catalogue = catalogue;
        Map<RankedKey, List<Kind>> grouped = new LinkedHashMap<>();
        for (Kind kind : catalogue.kindsByRank()) {
            if (kind.part().quantity() > 0) {
                grouped.computeIfAbsent(new RankedKey(Key.of(kind), kind.part().priority()), key -> new ArrayList<>())
                        .add(kind);
            }
        }
        lines = List.copyOf(grouped.values());
        itemOfKind = new int[catalogue.kinds().size()];
        quantities = new int[lines.size()];
        for (int item = 0; item < lines.size(); item++) {
            for (Kind kind : lines.get(item)) {
                itemOfKind[kind.index()] = item;
                quantities[item] += kind.part().quantity();
            }
        }
        copies = Arrays.stream(quantities).sum();
        smallestArea =
                kinds().mapToDouble(kind -> kind.type().outerArea()).min().orElse(0);
        double[] priorities = kinds().mapToDouble(kind -> kind.part().priority())
                .distinct()
                .sorted()
                .toArray();
        double step = Math.min(PRIORITY_STEP, Math.pow(WIDEST_WEIGHTS, 1.0 / Math.max(1, priorities.length - 1)));
        urgencies = kinds().mapToInt(
                        kind -> Arrays.binarySearch(priorities, kind.part().priority()))
                .mapToDouble(rank -> Math.pow(step, rank))
                .toArray();
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public int items() {
        return quantities.length;
    }

    public Kind kind(int item) {
        return lines.get(item).get(0);
    }

    /** The kind that stands for each item. */
    public Stream<Kind> kinds() {
        return lines.stream().map(kinds -> kinds.get(0));
    }

    /** Of a kind that is ordered and fits some stock. */
    public int item(Kind kind) {
        return itemOfKind[kind.index()];
    }

    public double area(int item) {
        return kind(item).area();
    }

    /** Within the outer contour of the smallest item. */
    public double smallestArea() {
        return smallestArea;
    }

    /** What it weighs to leave a copy out when the stock runs short: its area, times a factor for its priority. */
    public double loss(int item) {
        return area(item) * urgencies[item];
    }

    /** Of all items. */
    public int copies() {
        return copies;
    }

    public int[] quantities() {
        return quantities.clone();
    }

    /**
     * The copies that a sheet may take if it is to be cut so many times. Fewer times are taken where that would leave
     * it too little to choose from.
     */
    public int[] share(int[] wanted, int times, double sheetArea) {
        int[] share = new int[wanted.length];
        for (int repeat = times; repeat > 1; repeat = repeat * 3 / 4) {
            double area = 0;
            for (int item = 0; item < share.length; item++) {
                share[item] = wanted[item] / repeat;
                area += share[item] * area(item);
            }
            if (area >= LEAST_CHOICE * sheetArea) {
                return share;
            }
        }
        return wanted;
    }

    /** Copies by item, as copies by the index of the kind that stands for each. */
    public int[] byKind(int[] copies) {
        int[] byKind = new int[itemOfKind.length];
        for (int item = 0; item < copies.length; item++) {
            byKind[kind(item).index()] = copies[item];
        }
        return byKind;
    }

    /** The plan's sheets, which hold no fillers, as patterns. A repeated sheet is the same pattern again. */
    public List<Pattern> patterns(Plan plan) {
        Map<Fill, Pattern> made = new HashMap<>();
        return plan.fills().stream()
                .map(fill -> made.computeIfAbsent(fill, sheet -> new FillPattern(this, sheet)))
                .toList();
    }

    /** Deals the order's lines out to the sheets. A repeated pattern stays one layout for as long as its lines last. */
    public Plan plan(List<Pattern> sheets) {
        Map<Pattern, Integer> repeats = new LinkedHashMap<>();
        sheets.forEach(sheet -> repeats.merge(sheet, 1, Integer::sum));
        List<Pattern> mostRepeatedFirst = new ArrayList<>(repeats.keySet());
        mostRepeatedFirst.sort(Comparator.comparingInt(sheet -> -repeats.getOrDefault(sheet, 0)));
        int[] left = catalogue.quantities();
        List<Fill> fills = new ArrayList<>();
        for (Pattern pattern : mostRepeatedFirst) {
            for (int wanted = repeats.getOrDefault(pattern, 0); wanted > 0; ) {
                Fill fill = named(pattern.fill(), left, wanted);
                int repeat = wanted;
                Map<Kind, Integer> used = new HashMap<>();
                fill.pieces().forEach(piece -> used.merge(piece.kind(), 1, Integer::sum));
                for (Map.Entry<Kind, Integer> use : used.entrySet()) {
                    repeat = Math.min(repeat, left[use.getKey().index()] / use.getValue());
                }
                if (repeat == 0) {
                    throw new IllegalStateException("the patterns hold more copies than are ordered");
                }
                for (Piece piece : fill.pieces()) {
                    left[piece.kind().index()] -= repeat;
                }
                fills.addAll(Collections.nCopies(repeat, fill));
                wanted -= repeat;
            }
        }
        return Plan.inCuttingOrder(fills);
    }

    /** Each piece gets the line that would last for the most sheets, and of those that last for all, the first. */
    private Fill named(Fill fill, int[] left, int sheets) {
        Map<Kind, Integer> used = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : fill.pieces()) {
            Kind best = piece.kind();
            int longest = -1;
            for (Kind line : lines.get(item(piece.kind()))) {
                int lasts = left[line.index()] / (used.getOrDefault(line, 0) + 1);
                if (lasts > longest) {
                    best = line;
                    longest = lasts;
                }
                if (longest >= sheets) {
                    break;
                }
            }
            used.merge(best, 1, Integer::sum);
            pieces.add(new Piece(best, piece.orientation(), piece.x(), piece.y()));
        }
        return pieces.equals(fill.pieces()) ? fill : fill.withPieces(pieces).withCuts(fill.cuts());
    }
}
