package io.nestline.engine.plan;

import io.nestline.engine.evaluation.Clearance;
import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Checks a fill on the true outlines before it may become the best. For one thread. */
public final class FillCheck {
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
        double border = catalogue.margin() - tolerance;
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        pieces.sort(Comparator.comparingDouble(Piece::left));
        for (int at = 0; at < pieces.size(); at++) {
            Piece piece = pieces.get(at);
            boolean inside = piece.left() >= border
                    && piece.bottom() >= border
                    && piece.right() <= Math.min(fill.length(), fill.blank().length()) - border
                    && piece.top() <= fill.blank().height() - border;
            if (!inside || !clearsObstacles(piece, fill.blank())) {
                return false;
            }
            double reach = piece.right() + catalogue.spacing();
            for (int later = at + 1; later < pieces.size() && pieces.get(later).left() < reach; later++) {
                Piece other = pieces.get(later);
                if (!clearance.holds(
                        piece.orientation(), other.orientation(), piece.x() - other.x(), piece.y() - other.y())) {
                    return false;
                }
            }
        }
        return true;
    }
}
