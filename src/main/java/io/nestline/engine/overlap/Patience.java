package io.nestline.engine.overlap;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Window;
import java.util.List;

/** How long the separator should keep trying on some sheets. */
public final class Patience {

    /** Rounds without a gain. More separates more attempts, and leaves time for fewer of them. */
    private static final double PATIENCE_PER_PIECE = 4.5;

    private Patience() {}

    /** In rounds without progress. */
    public static int of(List<Fill> fills) {
        return (int) Math.max(20, PATIENCE_PER_PIECE * Math.min(Window.PIECES_PER_CUT, weightyPieces(fills)));
    }

    /** The number of pieces, discounted where a few large ones hold most of the area. */
    public static double weightyPieces(List<Fill> fills) {
        double count = 0;
        double areas = 0;
        double squares = 0;
        for (Fill fill : fills) {
            for (Piece piece : fill.pieces()) {
                count++;
                areas += piece.kind().area();
                squares += piece.kind().area() * piece.kind().area();
            }
        }
        return Math.sqrt(count * areas * areas / squares);
    }
}
