package io.nestline.engine.construction;

import io.nestline.engine.plan.Piece;
import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One piece, or a mated pair, repeated in rows: every {@code period} along a row, and rows {@code pitch} apart, each
 * shifted against the one before.
 *
 * @param upright whether rows run along y
 */
record Lattice(List<Piece> motif, boolean upright, double period, double shift, double pitch) {
    double areaPerPiece() {
        return period * pitch / motif.size();
    }

    /** The pieces that lie wholly in the box, leftmost first, when {@code low} rests on its floor and {@code first} on its left. */
    List<Piece> tile(Bounds box, Piece first, Piece low, double tolerance) {
        double originX = box.minX() - first.left();
        double originY = box.minY() - low.bottom();
        double along = upright ? box.height() : box.width();
        double across = upright ? box.width() : box.height();
        List<Piece> pieces = new ArrayList<>();
        for (int row = -3; row < across / pitch + 3; row++) {
            double offset = row * shift % period;
            for (int place = -4; place < along / period + 4; place++) {
                double x = originX + (upright ? row * pitch : offset + place * period);
                double y = originY + (upright ? offset + place * period : row * pitch);
                for (Piece piece : motif) {
                    if (piece.left() + x >= box.minX() - tolerance / 4
                            && piece.right() + x <= box.maxX() + tolerance
                            && piece.bottom() + y >= box.minY() - tolerance
                            && piece.top() + y <= box.maxY() + tolerance) {
                        pieces.add(piece.moved(x, y));
                    }
                }
            }
        }
        pieces.sort(Comparator.comparingDouble(Piece::right));
        return pieces;
    }
}
