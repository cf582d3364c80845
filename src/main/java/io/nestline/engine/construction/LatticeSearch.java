package io.nestline.engine.construction;

import io.nestline.engine.evaluation.Boxes;
import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds a dense lattice whose rows run along one axis. Two numbers are searched, the mate's offset across the row and
 * the shift between rows; all else follows by sliding pieces apart until they are clear.
 */
final class LatticeSearch {
    private static final int OFFSETS = 4;
    private static final int SHIFTS = 8;
    private static final int REFINEMENTS = 6;
    private static final int ROUGH_HALVINGS = 4;
    private static final int FINE_HALVINGS = 30;
    private static final int MOST_NEIGHBOURS = 6;

    private final Evaluation evaluation;
    private final double spacing;
    private final double tolerance;
    private final Kind kind;
    private final List<Orientation> orientations;
    private final boolean upright;
    private final Direction way = new Direction();
    private int halvings = ROUGH_HALVINGS;

    /** With one orientation the motif is a single piece, and with two a pair. */
    LatticeSearch(
            Catalogue catalogue, Evaluation evaluation, Kind kind, List<Orientation> orientations, boolean upright) {
        this.evaluation = evaluation;
        this.kind = kind;
        this.orientations = orientations;
        this.upright = upright;
        spacing = catalogue.spacing();
        tolerance = catalogue.tolerance() / 8;
    }

    Lattice best() {
        int offsets = orientations.size() == 1 ? 0 : OFFSETS;
        double bestOffset = 0;
        double bestShift = 0;
        double least = Double.POSITIVE_INFINITY;
        // From the middle outwards, so that of equals the plainest is kept.
        for (int count = 0; count <= 2 * offsets; count++) {
            int signed = (count + 1) / 2 * (count % 2 == 0 ? -1 : 1);
            double offset = 0.8 * signed / OFFSETS;
            List<Piece> motif = motif(offset);
            double period = period(motif);
            for (int shift = 0; shift < SHIFTS; shift++) {
                double area = rows(motif, period, shift / (double) SHIFTS).areaPerPiece();
                if (area < 0.998 * least) {
                    least = area;
                    bestOffset = offset;
                    bestShift = shift / (double) SHIFTS;
                }
            }
        }
        halvings = 2 * ROUGH_HALVINGS;
        least = lattice(bestOffset, bestShift).areaPerPiece();
        for (int round = 0; round < REFINEMENTS; round++) {
            double stride = Math.scalb(0.08, -round);
            for (int move = offsets == 0 ? 2 : 0; move < 4; move++) {
                double offset = bestOffset + (move == 0 ? stride : move == 1 ? -stride : 0);
                double shift = bestShift + (move == 2 ? stride : move == 3 ? -stride : 0);
                double area = lattice(offset, shift).areaPerPiece();
                if (area < 0.9995 * least) {
                    least = area;
                    bestOffset = offset;
                    bestShift = shift;
                }
            }
        }
        halvings = FINE_HALVINGS;
        return lattice(bestOffset, bestShift);
    }

    private Lattice lattice(double offset, double shift) {
        List<Piece> motif = motif(offset);
        return rows(motif, period(motif), shift);
    }

    /** The offset is a share of the piece's extent across the row. */
    private List<Piece> motif(double offset) {
        Piece first = new Piece(kind, orientations.get(0), 0, 0);
        if (orientations.size() == 1) {
            return List.of(first);
        }
        Piece mate = new Piece(kind, orientations.get(1), 0, 0);
        double across = offset * extent(List.of(first), !upright)
                + (upright ? first.left() - mate.left() : first.bottom() - mate.bottom());
        double along = slide(0, at -> depth(mate, first, at, across));
        return List.of(first, upright ? mate.moved(across, along) : mate.moved(along, across));
    }

    private double period(List<Piece> motif) {
        double length = extent(motif, upright) + spacing;
        double least = Math.max(motif.size() * kind.area() / extent(motif, !upright), length / MOST_NEIGHBOURS);
        return slide(least, period -> {
            double depth = 0;
            for (int place = 1; place * period < length; place++) {
                depth = Math.max(depth, depth(motif, place * period, 0) / place);
            }
            return depth;
        });
    }

    private Lattice rows(List<Piece> motif, double period, double shiftShare) {
        double length = extent(motif, upright) + spacing;
        double breadth = extent(motif, !upright) + spacing;
        double shift = shiftShare * period;
        double pitch = slide(Math.max(motif.size() * kind.area() / period, breadth / MOST_NEIGHBOURS), at -> {
            double depth = 0;
            for (int row = 1; row * at < breadth; row++) {
                for (int place = (int) Math.ceil((-length - row * shift) / period);
                        place * period + row * shift < length;
                        place++) {
                    depth = Math.max(depth, depth(motif, place * period + row * shift, row * at) / row);
                }
            }
            return depth;
        });
        return new Lattice(motif, upright, period, shift, pitch);
    }

    /** The first distance from {@code start} on at which the depth is gone. A depth is a distance that is safe to skip. */
    private double slide(double start, DoubleUnaryOperator depthAt) {
        double blocked = start;
        double clear = start;
        for (double depth = depthAt.applyAsDouble(clear); depth > tolerance; depth = depthAt.applyAsDouble(clear)) {
            blocked = clear;
            clear += Math.max(depth, (kind.type().size() + spacing) / 24);
        }
        for (int halving = 0; halving < halvings && clear > blocked; halving++) {
            double middle = (blocked + clear) / 2;
            if (depthAt.applyAsDouble(middle) > tolerance) {
                blocked = middle;
            } else {
                clear = middle;
            }
        }
        return clear;
    }

    private double depth(List<Piece> motif, double along, double across) {
        double depth = 0;
        for (int moving = 0; moving < motif.size(); moving++) {
            for (int fixed = 0; fixed < motif.size(); fixed++) {
                depth = Math.max(depth, depth(motif.get(moving), motif.get(fixed), along, across));
            }
        }
        return depth;
    }

    private double depth(Piece moving, Piece fixed, double along, double across) {
        double dx = moving.x() - fixed.x() + (upright ? across : along);
        double dy = moving.y() - fixed.y() + (upright ? along : across);
        return Boxes.depth(moving.orientation(), fixed.orientation(), dx, dy) + spacing <= 0
                ? 0
                : evaluation.depth(moving.orientation(), fixed.orientation(), dx, dy, way);
    }

    private static double extent(List<Piece> motif, boolean alongY) {
        Piece first = motif.get(0);
        Piece last = motif.get(motif.size() - 1);
        return alongY
                ? Math.max(first.top(), last.top()) - Math.min(first.bottom(), last.bottom())
                : Math.max(first.right(), last.right()) - Math.min(first.left(), last.left());
    }
}
