package io.nestline.methods.placing;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layout in the making: the sheets begun, and what found no place. Immutable. */
public record Draft(List<Blank> cheapestFirst, List<SheetLayout> layouts, double unplacedArea) {
    /** Finds a place on a sheet, or returns null. A sheet that is only on offer has the next free number. */
    @FunctionalInterface
    public interface Rule {
        @Nullable
        Piece place(int sheet, SheetLayout layout);
    }

    /** Earlier sheets count as full, or long orders would spend their time on them. */
    private static final int OPEN_SHEETS = 4;

    /** Leaving a part out must cost more than any stock that it could take. */
    private static final double UNPLACED_WEIGHT = 10;

    /** With one more copy: on the first open sheet where the rule finds a place, else on a new one, else unplaced. */
    public Draft place(Kind kind, Rule rule) {
        for (int sheet = Math.max(0, layouts.size() - OPEN_SHEETS); sheet < layouts.size(); sheet++) {
            SheetLayout layout = layouts.get(sheet);
            Piece piece = layout.hasAreaFor(kind) ? rule.place(sheet, layout) : null;
            if (piece != null) {
                return with(sheet, layout.with(piece));
            }
        }
        for (SheetLayout fresh : freshSheets()) {
            Piece piece = rule.place(layouts.size(), fresh);
            if (piece != null) {
                return with(layouts.size(), fresh.with(piece));
            }
        }
        return without(kind);
    }

    /** An empty sheet of each stock that is still at hand, the cheapest for its area first. */
    public List<SheetLayout> freshSheets() {
        int[] used = new int[cheapestFirst.size()];
        layouts.forEach(layout -> used[layout.blank().index()]++);
        return cheapestFirst.stream()
                .filter(blank -> used[blank.index()] < blank.stock().quantity())
                .map(SheetLayout::new)
                .toList();
    }

    /** With a sheet replaced or, at the next free number, added. */
    public Draft with(int sheet, SheetLayout layout) {
        SheetLayout[] changed = layouts.toArray(new SheetLayout[Math.max(layouts.size(), sheet + 1)]);
        changed[sheet] = layout;
        return new Draft(cheapestFirst, Arrays.asList(changed), unplacedArea);
    }

    /** With a copy booked as unplaced. */
    public Draft without(Kind kind) {
        return new Draft(cheapestFirst, layouts, unplacedArea + kind.area());
    }

    boolean isComplete() {
        return unplacedArea == 0;
    }

    public double unplacedPenalty() {
        return UNPLACED_WEIGHT * unplacedArea;
    }

    /** The area of the stock, rolls and the last sheet up to their used length, and a penalty for what is unplaced. */
    public double consumption() {
        double area = unplacedPenalty();
        for (int sheet = 0; sheet < layouts.size(); sheet++) {
            Blank blank = layouts.get(sheet).blank();
            boolean byLength = blank.stock().isRoll() || sheet == layouts.size() - 1;
            area += blank.height() * (byLength ? layouts.get(sheet).usedLength() : blank.length());
        }
        return area;
    }

    /** A quick test that spares most drafts the full comparison with a complete one. */
    boolean mayBeat(Draft complete) {
        if (!isComplete() || layouts.isEmpty()) {
            return false;
        }
        double saving = complete.cost() - cost();
        return saving > 0
                || (saving == 0 && (layouts.size() < complete.layouts.size() || lastLength() < complete.lastLength()));
    }

    private double cost() {
        double cost = 0;
        for (SheetLayout layout : layouts) {
            cost += layout.blank().cost(layout.usedLength());
        }
        return cost;
    }

    private double lastLength() {
        return layouts.get(layouts.size() - 1).usedLength();
    }

    /** An estimate of the heap that this draft takes beyond the one that it was made from. */
    public int bytes() {
        return 200
                + 4 * layouts.size()
                + (layouts.isEmpty() ? 0 : 4 * layouts.get(layouts.size() - 1).pieces().length);
    }
}
