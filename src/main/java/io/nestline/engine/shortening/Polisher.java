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
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.field.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Presses the last sheet on its true outlines and at all allowed angles, harder and softer by turns. */
public record Polisher(Planning planning) implements Phase {
    /** The search sees simplified outlines, and the first presses on the true ones win nearly all of that back. */
    private static final double SHARE = 0.04;

    /** Plain polygons were not simplified, so only hairlines are left. */
    private static final double PLAIN_SHARE = 0.01;

    /** Steps for each stage of a press. It is the last press, so it may take more than those of a walk. */
    private static final int EFFORT = 150;

    /** A hard press keeps the arrangement, and one that is so many times softer may let it slip into a better one. */
    private static final double LEAST_SOFTNESS = 0.0005;

    private static final double SOFTNESS_RANGE = 40;

    /** Of the length: the widest gap that counts as left over from pressing. */
    private static final double HAIRLINE = 1e-4;

    /** A piece can slide only once those before it have, so one pass is not enough. */
    private static final int SNUG_PASSES = 3;

    @Override
    public boolean applies() {
        return planning.searchesOutlines();
    }

    @Override
    public double keptBack() {
        return isPlain() ? PLAIN_SHARE : SHARE;
    }

    private boolean isPlain() {
        return planning.catalogue.kindsByRank().stream().allMatch(Kind::isPlain);
    }

    @Override
    public void run(Budget budget) {
        Plan plan = planning.gate.plan();
        if (plan.fills().isEmpty() || plan.last().pieces().size() > Shortener.MOST_PIECES_AT_ONCE) {
            return;
        }
        Incumbent polished = new Incumbent(plan, planning.gate::offer);
        planning.searchers.run(
                budget.until(planning.gate::isUnbeatable), (searcher, rest) -> press(searcher, polished, rest));
        Fill last = polished.best().last();
        if (isPlain()
                && last.isListed()
                && planning.catalogue.suitsPairTables()
                && last.pieces().size() <= Planning.MANY_PIECES) {
            planning.gate.offer(polished.best().withLast(snug(last, planning.catalogue)));
        }
    }

    private static void press(Searcher searcher, Incumbent incumbent, Budget budget) {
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
    private static Fill snug(Fill fill, Catalogue catalogue) {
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
