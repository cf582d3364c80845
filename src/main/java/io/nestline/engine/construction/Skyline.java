package io.nestline.engine.construction;

import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs bounding boxes against the left of a sheet. It needs no tables, so there is a valid layout at once. */
final class Skyline {
    /** From {@code bottom} up to the next ledge, the sheet is taken as far as {@code front}. */
    private record Ledge(double bottom, double front) {}

    /** Among obstacles the corners of boxes are poor guesses, so more heights are tried. */
    private static final int LEDGES_AMONG_OBSTACLES = 24;

    private final Catalogue catalogue;
    private final Blank blank;
    private final double right;
    private final double top;
    private final List<Ledge> ledges = new ArrayList<>();
    private final Fields fields;
    private final FillCheck check;
    private final Direction way = new Direction();

    Skyline(Catalogue catalogue, Fill fill) {
        this.catalogue = catalogue;
        blank = fill.blank();
        fields = new Fields(catalogue.spacing());
        check = new FillCheck(catalogue);
        right = fill.length() - blank.margin() + catalogue.tolerance();
        top = blank.height() - blank.margin() + catalogue.tolerance();
        int count = blank.obstacles().isEmpty() ? 1 : LEDGES_AMONG_OBSTACLES;
        for (int ledge = 0; ledge < count; ledge++) {
            ledges.add(new Ledge(blank.margin() + (top - blank.margin()) * ledge / count, blank.margin()));
        }
        fill.pieces().forEach(this::cover);
    }

    /** The x beyond which the whole height is free of pieces. */
    double front() {
        return ledges.stream().mapToDouble(Ledge::front).max().orElseThrow();
    }

    /** Places a copy as far left as it goes, preferring the orientations with small boxes; null if there is no room. */
    @Nullable
    Piece place(Kind kind) {
        Piece chosen = null;
        double leastScore = Double.POSITIVE_INFINITY;
        double leastBox = Double.POSITIVE_INFINITY;
        for (Orientation orientation : kind.orientations()) {
            leastBox = Math.min(leastBox, orientation.width() * orientation.height());
        }
        for (Orientation orientation : kind.orientations()) {
            double handicap =
                    orientation.width() / 2 + 2 * Math.sqrt(orientation.width() * orientation.height() - leastBox);
            for (int ledge = 0;
                    ledge < ledges.size() && ledges.get(ledge).bottom + orientation.height() <= top;
                    ledge++) {
                double limit = Math.min(leastScore - handicap, Math.nextUp(right - orientation.width()));
                double y = ledges.get(ledge).bottom - orientation.minY();
                double left = pastObstacles(kind, orientation, front(ledge, orientation, limit), y, limit);
                if (left < limit) {
                    leastScore = left + handicap;
                    chosen = new Piece(kind, orientation, left - orientation.minX(), y);
                }
            }
        }
        if (chosen != null) {
            cover(chosen);
        }
        return chosen;
    }

    private double front(int first, Orientation orientation, double limit) {
        double end = ledges.get(first).bottom + orientation.height() + catalogue.spacing() - catalogue.tolerance() / 2;
        double front = ledges.get(first).front;
        for (int ledge = first + 1; ledge < ledges.size() && ledges.get(ledge).bottom < end && front < limit; ledge++) {
            front = Math.max(front, ledges.get(ledge).front);
        }
        return front;
    }

    private double pastObstacles(Kind kind, Orientation orientation, double from, double y, double limit) {
        double left = from;
        while (left < limit && !blank.obstacles().isEmpty()) {
            double x = left - orientation.minX();
            double depth = 0;
            for (Obstacle obstacle : blank.obstacles()) {
                if (depth <= catalogue.tolerance() && obstacle.concerns(kind, orientation, x, y, 0)) {
                    depth = fields.depth(orientation, obstacle, x, y, way);
                }
            }
            if (depth <= catalogue.tolerance() && isClear(new Piece(kind, orientation, x, y))) {
                break;
            }
            left += Math.max(depth, Math.max(0.1 * orientation.width(), 0.002 * blank.height()));
        }
        return left;
    }

    boolean isClear(Piece piece) {
        return check.clearsObstacles(piece, blank);
    }

    /** Marks the piece's box, and all to the left of it, as taken. */
    void cover(Piece piece) {
        int first = split(piece.bottom());
        int end = split(piece.top() + catalogue.spacing());
        double front = piece.right() + catalogue.spacing();
        for (int ledge = first; ledge < Math.max(end, first + 1); ledge++) {
            ledges.set(ledge, new Ledge(ledges.get(ledge).bottom, Math.max(front, ledges.get(ledge).front)));
        }
        for (int ledge = Math.min(end, ledges.size() - 1); ledge >= Math.max(1, first); ledge--) {
            if (ledges.get(ledge).front == front && ledges.get(ledge - 1).front == front) {
                ledges.remove(ledge);
            }
        }
    }

    /** The ledge that starts at {@code y}, made if there is none within rounding. */
    private int split(double y) {
        double rounding = catalogue.tolerance() / 4;
        int ledge = 0;
        while (ledge < ledges.size() && ledges.get(ledge).bottom < y - rounding) {
            ledge++;
        }
        if (ledge > 0 && (ledge == ledges.size() || ledges.get(ledge).bottom > y + rounding)) {
            ledges.add(ledge, new Ledge(y, ledges.get(ledge - 1).front));
        }
        return ledge;
    }
}
