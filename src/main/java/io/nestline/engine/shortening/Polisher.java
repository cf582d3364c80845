package io.nestline.engine.shortening;

import io.nestline.engine.compaction.Compactor;
import io.nestline.engine.evaluation.Boxes;
import io.nestline.engine.evaluation.Clearance;
import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.PairTables;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.geometry.field.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Presses the last sheet on its true outlines and at all allowed angles, harder and softer by turns. */
public final class Polisher {
    private static final int EFFORT = 150;
    private static final double LEAST_SOFTNESS = 0.0005;
    private static final double SOFTNESS_RANGE = 40;

    private static final double HAIRLINE = 1e-4;
    private static final int SNUG_PASSES = 3;

    private Polisher() {}

    public static void run(Searcher searcher, Incumbent incumbent, Budget budget) {
        Compactor compactor = Compactor.onTrueOutlines(searcher.catalogue());
        while (budget.spend(1) < 1) {
            Plan best = incumbent.best();
            double softness =
                    LEAST_SOFTNESS * Math.pow(SOFTNESS_RANGE, searcher.random().share());
            compactor
                    .compact(best.last(), best.last().length(), softness, EFFORT, budget)
                    .ifPresent(fill -> searcher.submit(best.withLast(fill), incumbent));
        }
    }

    /**
     * Pressing leaves hairline gaps. This slides each piece left across its gap, leftmost first, so that an exact fit
     * comes out at its exact length.
     */
    public static Fill snug(Fill fill, Catalogue catalogue) {
        Clearance clearance = new Clearance(catalogue.spacing(), catalogue.tolerance());
        FillCheck check = new FillCheck(catalogue);
        Direction way = new Direction();
        Evaluation evaluation = new PairTables(catalogue);
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        for (int pass = 0; pass < SNUG_PASSES; pass++) {
            pieces.sort(Comparator.comparingDouble(Piece::left));
            for (int at = 0; at < pieces.size(); at++) {
                Piece piece = pieces.get(at);
                double slide = Math.min(HAIRLINE * fill.length(), piece.left() - catalogue.margin());
                List<Piece> near = new ArrayList<>();
                for (Piece other : pieces) {
                    double dx = piece.x() - other.x();
                    double dy = piece.y() - other.y();
                    double reach = catalogue.spacing() + slide;
                    if (!other.equals(piece)
                            && Boxes.depth(piece.orientation(), other.orientation(), dx, dy) > -reach) {
                        near.add(other);
                        double gap = -evaluation.depth(piece.orientation(), other.orientation(), dx, dy, way);
                        slide = way.x > 1e-3 ? Math.min(slide, gap / way.x) : slide;
                    }
                }
                Piece moved = piece.moved(-Math.max(0, slide), 0);
                boolean clear = check.clearsObstacles(moved, fill.blank())
                        && near.stream()
                                .allMatch(other -> clearance.holds(
                                        moved.orientation(),
                                        other.orientation(),
                                        moved.x() - other.x(),
                                        moved.y() - other.y()));
                pieces.set(at, clear ? moved : piece);
            }
        }
        return Fill.tight(fill.blank(), pieces);
    }
}
