package io.nestline.engine.search;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;

/** Measures the loss of the lifted piece at a pose: over its neighbours, (depth + toll) x size factor x weight. */
final class Gauge {
    private static final double TOLL = 0.015;
    private static final double TOLL_MIN = 0;
    private static final double POWER = 0.5;
    private static final double NEAR = 0.03;

    private final Board board;
    private final Conflicts conflicts;
    private final Evaluation evaluation;
    private final double spacing;
    private final double tolerance;
    private final double[] sizeFactors;
    private final int[] neighbours;
    private final Direction way = new Direction();
    private long evaluations;

    Gauge(Catalogue catalogue, Board board, Conflicts conflicts, Evaluation evaluation) {
        this.board = board;
        this.conflicts = conflicts;
        this.evaluation = evaluation;
        spacing = catalogue.spacing();
        tolerance = catalogue.tolerance();
        neighbours = new int[board.count()];
        sizeFactors = new double[board.count()];
        for (int piece = 0; piece < sizeFactors.length; piece++) {
            sizeFactors[piece] = Math.pow(board.orientation(piece).size(), POWER);
        }
    }

    /** Since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Gives up once the loss reaches {@code bound}. */
    double roughLoss(int piece, Orientation orientation, double x, double y, double bound) {
        evaluations++;
        int count = board.neighbours(piece, orientation, x, y, spacing, neighbours);
        double loss = 0;
        for (int at = 0; at < count && loss < bound; at++) {
            int other = neighbours[at];
            Orientation fixed = board.orientation(other);
            double depth = evaluation.roughDepth(orientation, fixed, x - board.x(other), y - board.y(other));
            loss += depth > 0 ? (depth + toll(orientation, fixed)) * sizeFactors[other] * conflicts.weight(other) : 0;
        }
        return loss;
    }

    /** Also lists the neighbours that overlap or are near in {@code contacts}. */
    double loss(int piece, Orientation orientation, double x, double y, Contacts contacts) {
        evaluations++;
        double near = NEAR * orientation.size();
        int count = board.neighbours(piece, orientation, x, y, spacing + near, neighbours);
        contacts.clear();
        double loss = 0;
        for (int at = 0; at < count; at++) {
            int other = neighbours[at];
            Orientation fixed = board.orientation(other);
            double depth = evaluation.depth(orientation, fixed, x - board.x(other), y - board.y(other), way);
            if (depth > -4 * near) {
                double weight = sizeFactors[other] * conflicts.weight(other);
                double toll = toll(orientation, fixed);
                contacts.add(depth, way.x, way.y, weight, toll);
                loss += depth > tolerance ? (depth + toll) * weight : 0;
            }
        }
        return loss;
    }

    /** Books the overlaps of the lifted piece where it lies. */
    void record(int piece) {
        evaluations++;
        Orientation orientation = board.orientation(piece);
        double x = board.x(piece);
        double y = board.y(piece);
        int count = board.neighbours(piece, orientation, x, y, spacing, neighbours);
        for (int at = 0; at < count; at++) {
            int other = neighbours[at];
            Orientation fixed = board.orientation(other);
            double depth = evaluation.depth(orientation, fixed, x - board.x(other), y - board.y(other), way);
            if (depth > tolerance) {
                conflicts.record(other, (depth + toll(orientation, fixed)) * sizeFactors[other] * sizeFactors[piece]);
            }
        }
    }

    /** A flat charge on any overlap, which makes one deep overlap cheaper than many shallow ones. */
    private static double toll(Orientation moving, Orientation fixed) {
        if (TOLL_MIN > 0) {
            return TOLL_MIN * Math.min(moving.size(), fixed.size());
        }
        return TOLL / 2 * (moving.size() + fixed.size());
    }
}
