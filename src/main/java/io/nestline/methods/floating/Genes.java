package io.nestline.methods.floating;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;

/**
 * Each copy's original position and orientation. The arrays are filled once, by whoever makes the genes.
 *
 * @param turns the index of an orientation, counted round those that the copy has
 */
@SuppressWarnings("ArrayRecordComponent") // Genes are never compared.
record Genes(double[] x, double[] y, int[] turns) {
    /** A multiple of every usual number of orientations, so that each is as likely as the others. */
    static final int TURNS = 960;

    Genes(int copies) {
        this(new double[copies], new double[copies], new int[copies]);
    }

    /** The copy at its original position. */
    Piece original(int copy, Kind kind) {
        return new Piece(kind, kind.orientations()[turns[copy] % kind.orientations().length], x[copy], y[copy]);
    }
}
