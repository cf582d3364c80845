package io.nestline.engine.overlap;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Orientation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attempt to remove all overlap from some sheets, in rounds that move each overlapping piece once. */
public final class Separator {

    /** Only a fall to below this share of the least loss renews the patience. */
    private static final double PROGRESS = 0.98;

    private final Tuning tuning;
    private final Board board;
    private final Conflicts conflicts;
    private final OverlapLoss overlapLoss;
    private final Mover mover;
    private final Exchanger exchanger;
    private final RandomSource random;
    private final Board.Snapshot best;
    private final @Nullable Shortlist shortlist;
    private final int[] queue;
    private double bestLoss;

    /** Pieces that stick out of their fill are pushed in, turned or sent to another sheet. */
    Separator(Catalogue catalogue, Evaluation evaluation, Tuning tuning, List<Fill> sheets, RandomSource random) {
        this.random = random;
        this.tuning = tuning;
        board = new Board(catalogue, sheets);
        conflicts = new Conflicts(board.firstObstacle(board.sheetCount()));
        overlapLoss = new OverlapLoss(catalogue, board, conflicts, evaluation, tuning);
        mover = new Mover(catalogue, board, overlapLoss, tuning, random);
        exchanger = new Exchanger(catalogue, board, conflicts, overlapLoss, mover, random);
        queue = new int[board.count()];
        int next = 0;
        boolean housed = true;
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            for (Piece piece : sheets.get(sheet).pieces()) {
                housed &= house(next++, piece, sheet, evaluation.takesAnyAngle());
            }
        }
        best = board.new Snapshot();
        shortlist = tuning.shortlisted() > 0 ? new Shortlist(board, tuning.shortlisted()) : null;
        bestLoss = housed ? recount() : Double.POSITIVE_INFINITY;
    }

    private boolean house(int index, Piece piece, int home, boolean anyAngle) {
        Orientation lying = piece.orientation();
        // Only listed orientations have tables, so a piece that was turned off them starts at the nearest.
        Orientation own = anyAngle || lying.index() != Orientation.UNLISTED
                ? lying
                : piece.kind().nearest(lying.degrees(), lying.mirrored());
        Orientation[] choices = piece.kind().orientations();
        for (int hop = 0; hop < board.sheetCount(); hop++) {
            int sheet = (home + hop) % board.sheetCount();
            int first = random.below(choices.length);
            for (int choice = -1; choice < choices.length; choice++) {
                Orientation orientation = choice < 0 ? own : choices[(first + choice) % choices.length];
                if (board.fits(orientation, sheet)) {
                    double x = board.clampX(orientation, sheet, board.start(sheet) + piece.x());
                    board.put(index, orientation, sheet, x, board.clampY(orientation, sheet, piece.y()));
                    return true;
                }
            }
        }
        return false;
    }

    private double recount() {
        for (int piece = 0; piece < board.count(); piece++) {
            overlapLoss.recount(piece);
        }
        return conflicts.totalLoss();
    }

    /** The least overlap seen: 0 when separated, and infinite if some piece fits no sheet. */
    public double loss() {
        return bestLoss;
    }

    /** The least overlap seen, as the depth to which the two largest pieces would overlap for that loss. */
    public double depth() {
        double largest = 0;
        for (int piece = 0; piece < board.count(); piece++) {
            largest = Math.max(largest, overlapLoss.sizeFactor(piece));
        }
        return bestLoss / (largest * largest);
    }

    /** The overlap of one piece as it lies now. Until they are separated, the pieces are numbered as they were given. */
    public double loss(int piece) {
        return conflicts.loss(piece);
    }

    /** The sheets as they were at the least overlap. */
    public List<Fill> fills() {
        return best.fills();
    }

    /** The states of the sheets that are worth pressing, the likeliest first. */
    public List<List<Fill>> states() {
        List<List<Fill>> states = shortlist == null || bestLoss == 0 ? List.of() : shortlist.states();
        return states.isEmpty() ? List.of(fills()) : states;
    }

    /** Searches until the overlap is gone, or has not fallen for {@code patience} rounds, and returns which. */
    public boolean separate(int patience, Budget budget) {
        for (int idle = 0; idle < patience && bestLoss > 0 && bestLoss < Double.POSITIVE_INFINITY; idle++) {
            boolean finished = round(budget);
            double loss = conflicts.totalLoss();
            if (loss < bestLoss) {
                idle = loss < PROGRESS * bestLoss ? -1 : idle;
                bestLoss = loss;
                best.take();
            }
            if (shortlist != null) {
                shortlist.offer(conflicts.squaredDepths(overlapLoss::sizeFactor));
            }
            if (!finished) {
                break;
            }
            conflicts.reweigh(tuning.weightPace());
        }
        return bestLoss == 0;
    }

    /** Returns false if the budget ran out. */
    private boolean round(Budget budget) {
        int count = 0;
        for (int piece = 0; piece < board.count(); piece++) {
            if (conflicts.overlaps(piece)) {
                int slot = random.below(count + 1);
                queue[count++] = queue[slot];
                queue[slot] = piece;
            }
        }
        for (int at = 0; at < count; at++) {
            int piece = queue[at];
            if (conflicts.overlaps(piece)) {
                conflicts.lift(piece);
                if (mover.move(piece)) {
                    overlapLoss.record(piece);
                }
                conflicts.release();
                if (conflicts.overlaps(piece)) {
                    exchanger.offer(piece);
                }
            }
            // A round of a large order that still builds its tables can take seconds.
            if (at % 32 == 31 && budget.spend(overlapLoss.takeEvaluations()) >= 1) {
                return false;
            }
        }
        return budget.spend(overlapLoss.takeEvaluations()) < 1;
    }
}
