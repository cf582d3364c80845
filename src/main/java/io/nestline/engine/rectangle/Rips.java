package io.nestline.engine.rectangle;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.field.Outline;
import io.nestline.geometry.field.OutwardSimplifier;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lays copies of a slanted part head to tail in a row. They are kept apart by their convex hulls, so a straight cut
 * across the row parts each from the next.
 */
final class Rips {
    /** Copies in a row. Longer rows lose less at their ends, and shorter ones fit more places. */
    private static final int[] LENGTHS = {2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48};

    /** A row must take less than this share of its copies' own boxes. Higher adds boxes that gain little. */
    private static final double GAIN = 0.97;

    /** Of the hull that keeps copies apart. More let them lie closer, and take time by their square. */
    private static final int MOST_VERTICES = 40;

    /** The tightest so many are paired as head and tail, which takes time by their square. */
    private static final int MOST_TURNS = 8;

    private Rips() {}

    static List<List<Piece>> of(Kind kind, int quantity, Run run, Catalogue catalogue) {
        List<List<Piece>> best = List.of();
        boolean sawn = catalogue.order().guillotine();
        if (quantity < 2 || kind.isRectangle() || (sawn && !kind.type().isSawable())) {
            return best;
        }
        Outline hull = OutwardSimplifier.simplify(kind.type().hull(), MOST_VERTICES, 0);
        List<Orientation> turns = Arrays.stream(kind.orientations())
                .sorted(Comparator.comparingDouble(box -> (float) (box.width() * box.height())))
                .limit(MOST_TURNS)
                .toList();
        double least = GAIN * area(List.of(new Piece(kind, turns.get(0), 0, 0)), catalogue);
        double gain = 1;
        for (Orientation head : turns) {
            for (Orientation tail : turns) {
                if (mayShareARow(head, tail, run, catalogue)) {
                    List<List<Piece>> rows = rows(kind, hull, head, tail, quantity, run, catalogue).stream()
                            .filter(row -> area(row, catalogue) < least)
                            .toList();
                    // Judged by the shortest and the longest, as the search needs both.
                    double share = rows.isEmpty()
                            ? 1
                            : (area(rows.get(0), catalogue) + area(rows.get(rows.size() - 1), catalogue)) / (2 * least);
                    if (share < gain - 1e-9) {
                        gain = share;
                        best = rows;
                    }
                }
            }
        }
        return best;
    }

    private static boolean mayShareARow(Orientation head, Orientation tail, Run run, Catalogue catalogue) {
        double breadth = run == Run.ALONG_X ? head.height() : head.width();
        if (Math.abs(breadth - (run == Run.ALONG_X ? tail.height() : tail.width())) > catalogue.tolerance() / 100) {
            return false;
        }
        if (catalogue.order().saw().stages() == Saw.UNLIMITED) {
            return true;
        }
        // With a corner between the rip's edges, a copy might need straight cuts of a stage that the saw lacks.
        double[] ring = head.turned(head.type().hull()).outer();
        for (int at = run == Run.ALONG_X ? 1 : 0; at < ring.length; at += 2) {
            double across = ring[at] - (run == Run.ALONG_X ? head.minY() : head.minX());
            if (Math.min(across, breadth - across) > catalogue.tolerance() / 100) {
                return false;
            }
        }
        return head.mirrored() == tail.mirrored()
                && Math.abs(Math.IEEEremainder(head.degrees() - tail.degrees(), 180)) < 1e-9;
    }

    private static List<List<Piece>> rows(
            Kind kind, Outline hull, Orientation head, Orientation tail, int quantity, Run run, Catalogue catalogue) {
        Piece[] motif = {
            new Piece(kind, head, -head.minX(), -head.minY()), new Piece(kind, tail, -tail.minX(), -tail.minY())
        };
        double[][] rings = {ring(motif[0], hull, run), ring(motif[1], hull, run)};
        double[] steps = {slide(rings[0], rings[1], catalogue.spacing()), slide(rings[1], rings[0], catalogue.spacing())
        };
        List<List<Piece>> rows = new ArrayList<>();
        List<Piece> row = new ArrayList<>();
        double along = 0;
        for (int length : LENGTHS) {
            while (row.size() < Math.min(length, quantity)) {
                Piece next = motif[row.size() % 2];
                row.add(run == Run.ALONG_X ? next.moved(along, 0) : next.moved(0, along));
                along += steps[(row.size() - 1) % 2];
            }
            rows.add(List.copyOf(row));
            if (length >= quantity) {
                break;
            }
        }
        return rows;
    }

    /** The piece's hull, with the coordinate along the row first. */
    private static double[] ring(Piece piece, Outline hull, Run run) {
        double[] own = piece.orientation().turned(hull).outer();
        double[] ring = new double[own.length];
        int along = run == Run.ALONG_X ? 0 : 1;
        for (int at = 0; at < own.length; at += 2) {
            ring[at + along] = own[at] + piece.x();
            ring[at + 1 - along] = own[at + 1] + piece.y();
        }
        return ring;
    }

    /** The least move along the row that puts an edge of one of the hulls, and the spacing, between the two. */
    private static double slide(double[] fixed, double[] moving, double spacing) {
        double least = reach(fixed, 1, 0) + reach(moving, -1, 0) + spacing;
        for (double[] ring : List.of(fixed, moving)) {
            for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
                double along = ring[to] - ring[from];
                double across = ring[to + 1] - ring[from + 1];
                double length = Math.copySign(Math.hypot(along, across), across);
                double normalX = across / length;
                double normalY = -along / length;
                if (normalX > 1e-3) {
                    double depth = reach(fixed, normalX, normalY) + reach(moving, -normalX, -normalY) + spacing;
                    least = Math.min(least, depth / normalX);
                }
            }
        }
        return least;
    }

    private static double reach(double[] ring, double normalX, double normalY) {
        double reach = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < ring.length; at += 2) {
            reach = Math.max(reach, ring[at] * normalX + ring[at + 1] * normalY);
        }
        return reach;
    }

    /** For each copy. */
    private static double area(List<Piece> row, Catalogue catalogue) {
        Bounds box = Piece.boxOf(row);
        return (box.width() + catalogue.spacing()) * (box.height() + catalogue.spacing()) / row.size();
    }
}
