package io.nestline.engine.later;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.Set;

/** What a copy saves by being cut now: about the share of a sheet that it would take up later. */
final class Worth {
    /** Of the holes and bays within a part's hull. More takes awkward parts sooner, and leaves more of them unfilled. */
    private static final double LOST_SHARE = 0.6;

    /** Worth grows faster than area by this power. More takes large parts sooner, at the price of today's yield. */
    private static final double SIZE_BIAS = 0.15;

    /** The share of a sheet at which that bias is even. It only sets the scale. */
    private static final double USUAL_SHARE = 0.1;

    private final double[] worths;
    private final boolean[] later;

    Worth(Catalogue catalogue, Set<String> laterParts, double sheetArea) {
        worths = new double[catalogue.kinds().size()];
        later = new boolean[worths.length];
        for (Kind kind : catalogue.kinds()) {
            double hollows = kind.type().size() * kind.type().size() - kind.area();
            double gaps = kind.part().shape().perimeter() * catalogue.spacing() / 2;
            double share = (kind.area() + LOST_SHARE * hollows + gaps) / sheetArea;
            worths[kind.index()] = share * Math.pow(share / USUAL_SHARE, SIZE_BIAS);
            later[kind.index()] = laterParts.contains(kind.part().id());
        }
    }

    double of(Kind kind) {
        return worths[kind.index()];
    }

    double of(Fill fill) {
        double total = 0;
        for (Piece piece : fill.pieces()) {
            total += of(piece.kind());
        }
        return total;
    }

    /** Only such copies may be taken off a sheet. */
    boolean isLater(Kind kind) {
        return later[kind.index()];
    }
}
