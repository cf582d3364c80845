package io.nestline.engine.plan;

import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs bounding boxes against the left of a sheet. It needs no tables, so there is a valid layout at once. */
final class Skyline {
    /** From {@code bottom} up to the next ledge, the sheet is taken as far as {@code front}. */
    private record Ledge(double bottom, double front) {}

    private final Catalogue catalogue;
    private final double right;
    private final double top;
    private final List<Ledge> ledges = new ArrayList<>();

    Skyline(Catalogue catalogue, Stock stock) {
        this.catalogue = catalogue;
        right = stock.shape().extentX() - catalogue.margin() + catalogue.tolerance();
        top = stock.shape().extentY() - catalogue.margin() + catalogue.tolerance();
        ledges.add(new Ledge(catalogue.margin(), catalogue.margin()));
    }

    /** Places a copy where it ends furthest left; null if there is no room. */
    @Nullable
    Piece place(Kind kind) {
        Orientation chosen = null;
        int chosenLedge = 0;
        double chosenFront = 0;
        double leastScore = Double.POSITIVE_INFINITY;
        double leastBox = Double.POSITIVE_INFINITY;
        for (Orientation orientation : kind.orientations()) {
            leastBox = Math.min(leastBox, orientation.width() * orientation.height());
        }
        for (Orientation orientation : kind.orientations()) {
            double penalty = 2 * Math.sqrt(orientation.width() * orientation.height() - leastBox);
            for (int ledge = 0; ledge < ledges.size(); ledge++) {
                if (ledges.get(ledge).bottom + orientation.height() > top) {
                    break;
                }
                double front = front(ledge, orientation, leastScore - penalty - orientation.width() / 2);
                double score = front + orientation.width() / 2 + penalty;
                if (score < leastScore && front + orientation.width() <= right) {
                    leastScore = score;
                    chosen = orientation;
                    chosenLedge = ledge;
                    chosenFront = front;
                }
            }
        }
        if (chosen == null) {
            return null;
        }
        Piece piece =
                new Piece(kind, chosen, chosenFront - chosen.minX(), ledges.get(chosenLedge).bottom - chosen.minY());
        raise(chosenLedge, piece.top() + catalogue.spacing(), piece.right() + catalogue.spacing());
        return piece;
    }

    private double front(int first, Orientation orientation, double hopeless) {
        double end = ledges.get(first).bottom + orientation.height() + catalogue.spacing() - catalogue.tolerance() / 2;
        double front = ledges.get(first).front;
        for (int ledge = first + 1; ledge < ledges.size() && ledges.get(ledge).bottom < end; ledge++) {
            front = Math.max(front, ledges.get(ledge).front);
            if (front > hopeless) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return front;
    }

    private void raise(int first, double end, double front) {
        int after = first + 1;
        while (after < ledges.size() && ledges.get(after).bottom < end - catalogue.tolerance() / 2) {
            after++;
        }
        boolean flush = after < ledges.size() && ledges.get(after).bottom <= end;
        Ledge rest = new Ledge(end, ledges.get(after - 1).front);
        Ledge raised = new Ledge(ledges.get(first).bottom, front);
        ledges.subList(first, after).clear();
        if (!flush) {
            ledges.add(first, rest);
        }
        if (first == 0 || ledges.get(first - 1).front != front) {
            ledges.add(first, raised);
        }
    }
}
