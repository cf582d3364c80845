package io.nestline.methods.placing;

import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layout in the making: the sheets begun, and what found no place. Immutable. */
public final class Draft {
    /** Finds a place on a sheet, or returns null. A sheet that is only on offer has the next free number. */
    @FunctionalInterface
    public interface Rule {
        @Nullable
        Piece place(int sheet, Pile pile);
    }

    /** Earlier sheets count as full, or long orders would spend their time on them. */
    private static final int OPEN_SHEETS = 4;

    /** Leaving a part out must cost more than any stock that it could take. */
    private static final double UNPLACED_WEIGHT = 10;

    private final List<Blank> cheapestFirst;
    private final List<Pile> piles;
    private final double unplacedArea;

    private Draft(List<Blank> cheapestFirst, List<Pile> piles, double unplacedArea) {
        this.cheapestFirst = cheapestFirst;
        this.piles = piles;
        this.unplacedArea = unplacedArea;
    }

    static Draft empty(List<Blank> cheapestFirst) {
        return new Draft(cheapestFirst, List.of(), 0);
    }

    public List<Pile> piles() {
        return piles;
    }

    /** With one more copy: on the first open sheet where the rule finds a place, else on a new one, else unplaced. */
    public Draft place(Kind kind, Rule rule) {
        for (int sheet = Math.max(0, piles.size() - OPEN_SHEETS); sheet < piles.size(); sheet++) {
            Pile pile = piles.get(sheet);
            Piece piece = pile.hasAreaFor(kind) ? rule.place(sheet, pile) : null;
            if (piece != null) {
                return with(sheet, pile.with(piece));
            }
        }
        for (Pile fresh : freshSheets()) {
            Piece piece = rule.place(piles.size(), fresh);
            if (piece != null) {
                return with(piles.size(), fresh.with(piece));
            }
        }
        return without(kind);
    }

    /** An empty sheet of each stock that is still at hand, the cheapest for its area first. */
    public List<Pile> freshSheets() {
        int[] used = new int[cheapestFirst.size()];
        piles.forEach(pile -> used[pile.blank().index()]++);
        return cheapestFirst.stream()
                .filter(blank -> used[blank.index()] < blank.stock().quantity())
                .map(Pile::new)
                .toList();
    }

    /** With a sheet replaced or, at the next free number, added. */
    public Draft with(int sheet, Pile pile) {
        Pile[] changed = piles.toArray(new Pile[Math.max(piles.size(), sheet + 1)]);
        changed[sheet] = pile;
        return new Draft(cheapestFirst, Arrays.asList(changed), unplacedArea);
    }

    /** With a copy booked as unplaced. */
    public Draft without(Kind kind) {
        return new Draft(cheapestFirst, piles, unplacedArea + kind.area());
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
        for (int sheet = 0; sheet < piles.size(); sheet++) {
            Blank blank = piles.get(sheet).blank();
            boolean byLength = blank.stock().isRoll() || sheet == piles.size() - 1;
            area += blank.height() * (byLength ? piles.get(sheet).usedLength() : blank.length());
        }
        return area;
    }

    /** A quick test that spares most drafts the full comparison with a complete one. */
    boolean mayBeat(Draft complete) {
        if (!isComplete() || piles.isEmpty()) {
            return false;
        }
        double saving = complete.cost() - cost();
        return saving > 0
                || (saving == 0 && (piles.size() < complete.piles.size() || lastLength() < complete.lastLength()));
    }

    private double cost() {
        double cost = 0;
        for (Pile pile : piles) {
            cost += pile.blank().cost(pile.usedLength());
        }
        return cost;
    }

    private double lastLength() {
        return piles.get(piles.size() - 1).usedLength();
    }

    /** An estimate of the heap that this draft takes beyond the one that it was made from. */
    public int bytes() {
        return 200
                + 4 * piles.size()
                + (piles.isEmpty() ? 0 : 4 * piles.get(piles.size() - 1).pieces().length);
    }
}
