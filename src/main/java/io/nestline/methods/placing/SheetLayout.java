package io.nestline.methods.placing;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.Bounds;
import java.util.Arrays;

/**
 * The pieces so far on one sheet or roll. Immutable, so that cached drafts can share it.
 *
 * @param pieces in the order of placing; the array must not be changed
 * @param front the greatest x that a piece reaches
 */
@SuppressWarnings("ArrayRecordComponent") // Layouts are never compared.
public record SheetLayout(Blank blank, Piece[] pieces, double front, double partArea) {
    public SheetLayout(Blank blank) {
        this(blank, new Piece[0], 0, 0);
    }

    public SheetLayout with(Piece... added) {
        Piece[] all = Arrays.copyOf(pieces, pieces.length + added.length);
        System.arraycopy(added, 0, all, pieces.length, added.length);
        double right = front;
        double area = partArea;
        for (Piece piece : added) {
            right = Math.max(right, piece.right());
            area += piece.kind().area();
        }
        return new SheetLayout(blank, all, right, area);
    }

    /** The box that pieces must stay in: the blank less its margin. */
    public Bounds walls() {
        double margin = blank.margin();
        return new Bounds(margin, margin, blank.length() - margin, blank.height() - margin);
    }

    /** The x from which the whole height is free. */
    public double clearFrom(double spacing) {
        return pieces.length == 0 ? blank.margin() : front + spacing;
    }

    /** Margins included. */
    public double usedLength() {
        return front + blank.margin();
    }

    boolean hasAreaFor(Kind kind) {
        return partArea + kind.area() <= blank.usableArea(blank.length()) * (1 + 1e-6);
    }
}
