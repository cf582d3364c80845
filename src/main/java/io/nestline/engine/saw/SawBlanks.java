package io.nestline.engine.saw;

import io.nestline.engine.plan.Piece;

/** What a saw frees of a part. */
public final class SawBlanks {
    private SawBlanks() {}

    /** The piece's own outline where it has few and straight edges, and otherwise its upright box. */
    public static Region of(Piece piece) {
        if (!piece.kind().type().isSawable()) {
            return Region.box(piece.left(), piece.bottom(), piece.right(), piece.top());
        }
        double[] ring = piece.orientation().turned(piece.kind().type().hull()).outer();
        for (int at = 0; at < ring.length; at += 2) {
            ring[at] += piece.x();
            ring[at + 1] += piece.y();
        }
        return new Region(ring);
    }
}
