package io.nestline.message;

import io.nestline.model.Cut;

/** A guillotine cut, from one edge of a piece of stock to another. */
public record CutMessage(double fromX, double fromY, double toX, double toY) {
    public static CutMessage of(Cut cut) {
        return new CutMessage(cut.fromX(), cut.fromY(), cut.toX(), cut.toY());
    }

    public Cut toCut() {
        return new Cut(fromX, fromY, toX, toY);
    }
}
