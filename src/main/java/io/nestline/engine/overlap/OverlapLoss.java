package io.nestline.engine.overlap;

import io.nestline.engine.evaluation.Contact;
import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;
import java.util.Arrays;

/** Measures the loss of the lifted piece at a pose: over its neighbours, (depth + toll) x size factor x weight. */
final class OverlapLoss {

    /** Of the parts' size, for any overlap at all, so that a few deep ones beat many that only graze. */
    private static final double TOLL_SHARE = 0.003;

    /** Boxes that overlap by less than this share of the size are below what a rough depth can tell. */
    private static final double ROUGH_INSET = 0.02;

    /** Overlap counts by size to a power, which rises by the gain as sizes grow unequal. Beyond this, small parts are ignored. */
    private static final double MOST_POWER = 2.5;

    private static final double POWER_GAIN = 1.2;

    /** Neighbours within this share of the size are in the contact model, though they do not overlap. */
    private static final double NEAR_SHARE = 0.04;

    private final Board board;
    private final Conflicts conflicts;
    private final Evaluation evaluation;
    private final double spacing;
    private final double tolerance;
    private final double[] sizeFactors;

    /** An obstacle never gives way, so it counts for more than the largest piece. */
    private final double obstacleFactor;

    private final Fields fields;
    private final int[] neighbours;
    private final Contact contact = new Contact();
    private final Direction way = contact.way;
    private long evaluations;

    OverlapLoss(Catalogue catalogue, Board board, Conflicts conflicts, Evaluation evaluation, Tuning tuning) {
        this.board = board;
        this.conflicts = conflicts;
        this.evaluation = evaluation;
        spacing = catalogue.spacing();
        tolerance = catalogue.tolerance();
        neighbours = new int[board.count()];
        sizeFactors = new double[board.count()];
        double power = sizePower(board, tuning.leastSizePower());
        for (int piece = 0; piece < sizeFactors.length; piece++) {
            sizeFactors[piece] = Math.pow(board.orientation(piece).size(), power);
        }
        obstacleFactor = 2 * Arrays.stream(sizeFactors).max().orElse(1);
        fields = new Fields(spacing);
    }

    /**
     * Where a few large pieces hold most of the area, the small ones will find gaps in any case. The large ones must
     * then be free to push through them, so size counts for more.
     */
    private static double sizePower(Board board, double least) {
        double areas = 0;
        double squares = 0;
        for (int piece = 0; piece < board.count(); piece++) {
            double area =
                    board.orientation(piece).size() * board.orientation(piece).size();
            areas += area;
            squares += area * area;
        }
        double inequality = board.count() * squares / (areas * areas);
        return Math.min(MOST_POWER, least + POWER_GAIN * Math.log(Math.max(1, inequality / 2)));
    }

    boolean takesAnyAngle() {
        return evaluation.takesAnyAngle();
    }

    /** What makes a piece's {@link #loss} comparable with another's. Obstacles are numbered after the pieces. */
    double sizeFactor(int piece) {
        return piece < sizeFactors.length ? sizeFactors[piece] : obstacleFactor;
    }

    void exchangeSizes(int one, int other) {
        double kept = sizeFactors[one];
        sizeFactors[one] = sizeFactors[other];
        sizeFactors[other] = kept;
    }

    /** Since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Gives up once the loss reaches {@code bound}. */
    double roughLoss(int piece, Orientation orientation, int sheet, double x, double y, double bound) {
        evaluations++;
        double inset = ROUGH_INSET * orientation.size() - spacing;
        NeighbourIndex index = board.index();
        index.aim(
                x + orientation.minX() + inset,
                y + orientation.minY() + inset,
                x + orientation.maxX() - inset,
                y + orientation.maxY() - inset);
        double loss = board.obstacles(sheet).length == 0 ? 0 : roughObstacleLoss(piece, orientation, sheet, x, y);
        for (int word = 0; word < index.words() && loss < bound; word++) {
            for (long bits = index.hits(word, piece); bits != 0; bits &= bits - 1) {
                int other = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                Orientation fixed = board.orientation(other);
                double depth = evaluation.roughDepth(orientation, fixed, x - board.x(other), y - board.y(other));
                // Without a branch, which would go the wrong way half the time.
                long overlapping = ~(Double.doubleToRawLongBits(depth) >> 63);
                double charge = (depth + toll(orientation, fixed)) * sizeFactors[other] * conflicts.weight(other);
                loss += Double.longBitsToDouble(Double.doubleToRawLongBits(charge) & overlapping);
                if (loss >= bound) {
                    return loss;
                }
            }
        }
        return loss;
    }

    /** Also lists the neighbours that overlap or are near in {@code contacts}. */
    double loss(int piece, Orientation orientation, int sheet, double x, double y, Contacts contacts) {
        evaluations++;
        double near = NEAR_SHARE * orientation.size();
        int count = board.neighbours(piece, orientation, x, y, spacing + near, neighbours);
        contacts.clear();
        double loss = 0;
        Obstacle[] obstacles = board.obstacles(sheet);
        for (int at = 0; at < obstacles.length; at++) {
            double depth = depth(piece, orientation, obstacles[at], x - board.start(sheet), y);
            if (depth > -4 * near) {
                double weight = obstacleFactor * conflicts.weight(board.firstObstacle(sheet) + at);
                contacts.add(depth, way.x, way.y, 0, weight, toll(orientation, orientation));
                loss += depth > tolerance ? (depth + toll(orientation, orientation)) * weight : 0;
            }
        }
        for (int at = 0; at < count; at++) {
            int other = neighbours[at];
            Orientation fixed = board.orientation(other);
            double depth = evaluation.contact(orientation, fixed, x - board.x(other), y - board.y(other), contact);
            if (depth > -4 * near) {
                double weight = sizeFactors[other] * conflicts.weight(other);
                double toll = toll(orientation, fixed);
                contacts.add(depth, way.x, way.y, contact.lever(), weight, toll);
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
            double depth = evaluation.contact(orientation, fixed, x - board.x(other), y - board.y(other), contact);
            if (depth > tolerance) {
                conflicts.record(other, (depth + toll(orientation, fixed)) * sizeFactors[other] * sizeFactors[piece]);
            }
        }
        int sheet = board.sheet(piece);
        Obstacle[] obstacles = board.obstacles(sheet);
        for (int at = 0; at < obstacles.length; at++) {
            double depth = depth(piece, orientation, obstacles[at], x - board.start(sheet), y);
            if (depth > tolerance) {
                double loss = (depth + toll(orientation, orientation)) * obstacleFactor * sizeFactors[piece];
                conflicts.record(board.firstObstacle(sheet) + at, loss);
            }
        }
    }

    /** Books the overlaps of a piece anew. No piece may be lifted. */
    void recount(int piece) {
        conflicts.lift(piece);
        record(piece);
        conflicts.release();
    }

    private double roughObstacleLoss(int piece, Orientation orientation, int sheet, double x, double y) {
        Obstacle[] obstacles = board.obstacles(sheet);
        double ownX = x - board.start(sheet);
        double loss = 0;
        for (int at = 0; at < obstacles.length; at++) {
            if (obstacles[at].concerns(board.kind(piece), orientation, ownX, y, 0)) {
                double depth = fields.roughDepth(orientation, obstacles[at], ownX, y);
                double weight = obstacleFactor * conflicts.weight(board.firstObstacle(sheet) + at);
                loss += depth > 0 ? (depth + toll(orientation, orientation)) * weight : 0;
            }
        }
        return loss;
    }

    private double depth(int piece, Orientation orientation, Obstacle obstacle, double x, double y) {
        return obstacle.concerns(board.kind(piece), orientation, x, y, NEAR_SHARE * orientation.size())
                ? fields.depth(orientation, obstacle, x, y, way)
                : Double.NEGATIVE_INFINITY;
    }

    /** A flat charge on any overlap, which makes one deep overlap cheaper than many shallow ones. */
    private static double toll(Orientation moving, Orientation fixed) {
        return TOLL_SHARE / 2 * (moving.size() + fixed.size());
    }
}
