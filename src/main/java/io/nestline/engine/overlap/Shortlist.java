package io.nestline.engine.overlap;

import io.nestline.engine.plan.Fill;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The states of a separation whose overlaps were shallowest, each from another stretch of rounds so that they differ. */
final class Shortlist {
    private record Entry(double squaredDepths, List<Fill> fills) {}

    /** States closer together than this are nearly the same, and not worth a press each. */
    private static final int ROUNDS_A_STRETCH = 20;

    private final int size;
    private final List<Entry> entries = new ArrayList<>();
    private final Board.Snapshot bestOfStretch;
    private double leastOfStretch = Double.POSITIVE_INFINITY;
    private int rounds;

    Shortlist(Board board, int size) {
        this.size = size;
        bestOfStretch = board.new Snapshot();
    }

    /** Offers the board as it is after a round. */
    void offer(double squaredDepths) {
        if (squaredDepths < leastOfStretch
                && (entries.size() < size
                        || squaredDepths < entries.get(size - 1).squaredDepths())) {
            leastOfStretch = squaredDepths;
            bestOfStretch.take();
        }
        if (++rounds % ROUNDS_A_STRETCH == 0) {
            endStretch();
        }
    }

    /** The shallowest first. */
    List<List<Fill>> states() {
        endStretch();
        return entries.stream().map(Entry::fills).toList();
    }

    private void endStretch() {
        if (leastOfStretch < Double.POSITIVE_INFINITY) {
            entries.add(new Entry(leastOfStretch, bestOfStretch.fills()));
            entries.sort(Comparator.comparingDouble(Entry::squaredDepths));
            if (entries.size() > size) {
                entries.remove(size);
            }
            leastOfStretch = Double.POSITIVE_INFINITY;
        }
    }
}
