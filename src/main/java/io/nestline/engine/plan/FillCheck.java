package io.nestline.engine.plan;

import io.nestline.engine.evaluation.Clearance;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a fill on the true outlines before it may become the best. For one thread. */
public final class FillCheck {
    /** So many lie in lattices or repeated blocks, where the same pair comes again and again. */
    private static final int MANY_PIECES = 2000;

    /** Bounds the memory for a sheet whose pairs turn out not to repeat. */
    private static final int MOST_VERDICTS = 500_000;

    /** Of the tolerance. */
    private static final double SAME_OFFSET = 1e-4;

    private record Pair(Orientation first, Orientation second, long stepsX, long stepsY) {}

    private final Catalogue catalogue;
    private final double tolerance;
    private final Clearance clearance;

    public FillCheck(Catalogue catalogue) {
        this.catalogue = catalogue;
        // Twice the search's own, which leaves room for the error of its tables.
        tolerance = 2 * catalogue.tolerance();
        clearance = new Clearance(catalogue.spacing(), tolerance);
    }

    public boolean clearsObstacles(Piece piece, Blank blank) {
        return clearance.clearsObstacles(piece.kind(), piece.orientation(), piece.x(), piece.y(), blank);
    }

    public boolean passes(Fill fill) {
        return soundPieces(fill, true).size() == fill.pieces().size();
    }

    /** Without the pieces that break a rule. Of two that are too close, the one further left stays. */
    public Fill withoutFaults(Fill fill) {
        return Fill.tight(fill.blank(), soundPieces(fill, false));
    }

    private List<Piece> soundPieces(Fill fill, boolean stopAtAFault) {
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        pieces.sort(Comparator.comparingDouble(Piece::left));
        boolean[] faulty = new boolean[pieces.size()];
        Map<Pair, Boolean> verdicts = new HashMap<>();
        List<Piece> sound = new ArrayList<>(pieces.size());
        for (int at = 0; at < pieces.size(); at++) {
            Piece piece = pieces.get(at);
            if (faulty[at] || !isInside(piece, fill) || !clearsObstacles(piece, fill.blank())) {
                if (stopAtAFault) {
                    return sound;
                }
                continue;
            }
            sound.add(piece);
            double reach = piece.right() + catalogue.spacing();
            for (int later = at + 1; later < pieces.size() && pieces.get(later).left() < reach; later++) {
                Piece other = pieces.get(later);
                faulty[later] |=
                        !(pieces.size() > MANY_PIECES ? areClear(piece, other, verdicts) : areClear(piece, other));
            }
        }
        return sound;
    }

    private boolean areClear(Piece piece, Piece other, Map<Pair, Boolean> verdicts) {
        double reach = catalogue.spacing();
        if (other.bottom() >= piece.top() + reach || piece.bottom() >= other.top() + reach) {
            return true;
        }
        double step = SAME_OFFSET * tolerance;
        Pair pair = new Pair(
                piece.orientation(),
                other.orientation(),
                Math.round((piece.x() - other.x()) / step),
                Math.round((piece.y() - other.y()) / step));
        return verdicts.size() < MOST_VERDICTS
                ? verdicts.computeIfAbsent(pair, unused -> areClear(piece, other))
                : areClear(piece, other);
    }

    private boolean areClear(Piece piece, Piece other) {
        return clearance.holds(piece.orientation(), other.orientation(), piece.x() - other.x(), piece.y() - other.y());
    }

    private boolean isInside(Piece piece, Fill fill) {
        double border = catalogue.margin() - tolerance;
        return piece.left() >= border
                && piece.bottom() >= border
                && piece.right() <= Math.min(fill.length(), fill.blank().length()) - border
                && piece.top() <= fill.blank().height() - border;
    }
}
