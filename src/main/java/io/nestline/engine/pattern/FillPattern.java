package io.nestline.engine.pattern;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A pattern that is known by where its pieces lie, whichever search put them there. */
public final class FillPattern implements Pattern {
    private final Demand demand;
    private final Fill fill;
    private final Counts counts;

    public FillPattern(Demand demand, Fill fill) {
        this.demand = demand;
        this.fill = fill.tight();
        int[] items = fill.pieces().stream()
                .mapToInt(piece -> demand.item(piece.kind()))
                .toArray();
        int[] ones = new int[items.length];
        Arrays.fill(ones, 1);
        counts = Counts.of(items, ones);
    }

    @Override
    public Blank blank() {
        return fill.blank();
    }

    @Override
    public Counts counts() {
        return counts;
    }

    @Override
    public Fill fill() {
        return fill;
    }

    /** The leftmost copies stay, so that the offcut grows. */
    @Override
    public Pattern within(int[] wanted) {
        if (counts.timesWithin(wanted) > 0) {
            return this;
        }
        int[] left = wanted.clone();
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : fill.pieces().stream()
                .sorted(Comparator.comparingDouble(Piece::right))
                .toList()) {
            if (left[demand.item(piece.kind())]-- > 0) {
                kept.add(piece);
            }
        }
        return new FillPattern(demand, fill.withPieces(kept).withCuts(fill.cuts()));
    }
}
