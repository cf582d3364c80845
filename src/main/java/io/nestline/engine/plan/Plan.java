package io.nestline.engine.plan;

import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Placement;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Every sheet to cut, the one with the offcut last. Identical sheets are the same object, listed again. */
record Plan(List<Fill> fills) {
    Plan {
        fills = fills.stream().filter(fill -> !fill.pieces().isEmpty()).toList();
    }

    Fill last() {
        return fills.get(fills.size() - 1);
    }

    /** By the area placed, then the cost of the stock, then the length of the last sheet. */
    boolean isBetterThan(Plan other) {
        if (differ(partArea(), other.partArea())) {
            return partArea() > other.partArea();
        }
        if (differ(cost(), other.cost())) {
            return cost() < other.cost();
        }
        if (fills.size() != other.fills.size()) {
            return fills.size() < other.fills.size();
        }
        return !fills.isEmpty() && last().length() < other.last().length();
    }

    private static boolean differ(double first, double second) {
        return Math.abs(first - second) > 1e-11 * Math.max(first, second);
    }

    private double partArea() {
        double area = 0;
        for (Fill fill : fills) {
            area += fill.partArea();
        }
        return area;
    }

    private double cost() {
        double cost = 0;
        for (Fill fill : fills) {
            cost += fill.stock().cost() * (fill.stock().isRoll() ? fill.length() : 1);
        }
        return cost;
    }

    /** How many copies of each kind, by its index, are on no sheet. */
    int[] missing(Catalogue catalogue) {
        int[] missing = catalogue.kinds().stream()
                .mapToInt(kind -> kind.part().quantity())
                .toArray();
        for (Fill fill : fills) {
            for (Piece piece : fill.pieces()) {
                missing[piece.kind().index()]--;
            }
        }
        return missing;
    }

    Nesting toNesting(Catalogue catalogue) {
        IdentityHashMap<Fill, Integer> repeats = new IdentityHashMap<>();
        fills.forEach(fill -> repeats.merge(fill, 1, Integer::sum));
        List<Layout> layouts = new ArrayList<>();
        for (Fill fill : fills) {
            Integer repeat = repeats.remove(fill);
            if (repeat != null) {
                layouts.add(layout(fill, repeat, catalogue.margin()));
            }
        }
        int[] missing = missing(catalogue);
        List<Unplaced> unplaced = new ArrayList<>();
        for (Kind kind : catalogue.kinds()) {
            if (missing[kind.index()] > 0) {
                unplaced.add(new Unplaced(kind.part(), missing[kind.index()], Reasons.unplaced(kind, catalogue)));
            }
        }
        return new Nesting(layouts, unplaced);
    }

    private static Layout layout(Fill fill, int repeat, double margin) {
        List<Placement> placements = new ArrayList<>();
        double right = 0;
        for (Piece piece : fill.pieces()) {
            Placement placement =
                    new Placement(piece.kind().part(), piece.kind().pose(piece.orientation(), piece.x(), piece.y()));
            placements.add(placement);
            // Flattened arcs stand out a little, so the few pieces that may set the length are measured truly.
            if (piece.right() + margin
                    > fill.length() - 0.01 * piece.kind().type().radius()) {
                right = Math.max(right, placement.shape().bounds().maxX());
            }
        }
        return new Layout(fill.stock(), repeat, right + margin, placements);
    }
}
