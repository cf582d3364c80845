package io.nestline.engine.plan;

import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.model.Cut;
import io.nestline.model.Placement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pieces on one sheet or roll. Immutable, and equal only to itself. */
public final class Fill {
    private final Blank blank;
    private final double length;
    private final List<Piece> pieces;
    private final Map<Kind, Double> areas;
    private final double partArea;
    private final List<Cut> cuts;

    /** The pieces may use {@code length} of the blank along x, margins included. */
    public Fill(Blank blank, double length, List<Piece> pieces) {
        this(blank, length, List.copyOf(pieces), areasOf(pieces), List.of());
    }

    private Fill(Blank blank, double length, List<Piece> pieces, Map<Kind, Double> areas, List<Cut> cuts) {
        this.cuts = cuts;
        this.blank = blank;
        this.length = length;
        this.pieces = pieces;
        this.areas = areas;
        double total = 0;
        for (double area : areas.values()) {
            total += area;
        }
        partArea = total;
    }

    private static Map<Kind, Double> areasOf(List<Piece> pieces) {
        Map<Kind, Double> areas = new LinkedHashMap<>();
        pieces.forEach(piece -> areas.merge(piece.kind(), piece.kind().area(), Double::sum));
        return areas;
    }

    /** A fill that is just as long as its pieces need. */
    public static Fill tight(Blank blank, List<Piece> pieces) {
        return new Fill(blank, 0, pieces).tight();
    }

    public Fill tight() {
        double right = 0;
        for (Piece piece : pieces) {
            right = Math.max(right, piece.right());
        }
        return withLength(right + blank.margin());
    }

    /** With the whole blank to use; an endless roll keeps its length. */
    public Fill opened() {
        return Double.isFinite(blank.length()) ? withLength(blank.length()) : this;
    }

    public Fill withLength(double length) {
        return length == this.length ? this : new Fill(blank, length, pieces, areas, cuts);
    }

    public Fill withPieces(List<Piece> pieces) {
        return new Fill(blank, length, pieces);
    }

    public Fill withCuts(List<Cut> cuts) {
        return new Fill(blank, length, pieces, areas, List.copyOf(cuts));
    }

    /** A saw's cuts, where they cannot be told from the pieces alone; otherwise none. */
    public List<Cut> cuts() {
        return cuts;
    }

    /** Whether all its pieces lie at listed orientations, which alone have pair tables. */
    public boolean isListed() {
        return pieces.stream().allMatch(piece -> piece.orientation().index() != Orientation.UNLISTED);
    }

    public Placement placement(Piece piece) {
        return new Placement(
                piece.kind().part(),
                piece.kind().pose(piece.orientation(), piece.x() + blank.originX(), piece.y() + blank.originY()));
    }

    /** Of a tight fill, on the true arcs and in the stock's own coordinates. */
    public double usedLength() {
        double right = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            // Flattened arcs stand out a little, so the few pieces that may set the length are measured truly.
            if (piece.right() + blank.margin() > length - 1e-3 * (length + blank.height())) {
                right = Math.max(right, placement(piece).shape().bounds().maxX());
            }
        }
        return right + blank.margin();
    }

    /** Takes the lost length out at evenly spaced seams: pieces beyond one move left, into those before it. */
    public Fill squeezed(double length, int seams, double phase) {
        List<Piece> moved = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            double passed = Math.floor((piece.left() + piece.right()) / 2 / this.length * seams + phase);
            moved.add(piece.moved((length - this.length) * passed / seams, 0));
        }
        return new Fill(blank, length, List.copyOf(moved), areas, List.of());
    }

    public Blank blank() {
        return blank;
    }

    public double length() {
        return length;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** How many pieces there are of each of so many kinds, by their index. */
    public int[] counts(int kinds) {
        int[] counts = new int[kinds];
        pieces.forEach(piece -> counts[piece.kind().index()]++);
        return counts;
    }

    /** The area of each kind's pieces. */
    public Map<Kind, Double> areas() {
        return areas;
    }

    public double partArea() {
        return partArea;
    }

    /** The area within the length that no piece takes. */
    public double room() {
        return Math.max(0, blank.usableArea(length) - partArea);
    }
}
