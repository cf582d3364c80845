package io.nestline.engine.search;

import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;

/**
 * The pieces on one sheet or roll.
 *
 * @param length how much of the stock along x the pieces may use, margins included
 */
public record Fill(Stock stock, double length, List<Piece> pieces) {
    public Fill {
        pieces = List.copyOf(pieces);
    }

    /** A fill that is just as long as its pieces need. */
    public static Fill tight(Stock stock, List<Piece> pieces, double margin) {
        double right = 0;
        for (Piece piece : pieces) {
            right = Math.max(right, piece.right());
        }
        return new Fill(stock, right + margin, pieces);
    }

    public Fill withLength(double length) {
        return new Fill(stock, length, pieces);
    }

    /** Takes the lost length out at {@code seam}: pieces beyond it move left, into those before it. */
    public Fill squeezed(double length, double seam) {
        List<Piece> moved = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            moved.add((piece.left() + piece.right()) / 2 > seam ? piece.moved(length - this.length, 0) : piece);
        }
        return new Fill(stock, length, moved);
    }

    public double partArea() {
        double area = 0;
        for (Piece piece : pieces) {
            area += piece.kind().type().area();
        }
        return area;
    }
}
