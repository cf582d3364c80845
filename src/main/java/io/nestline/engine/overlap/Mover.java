package io.nestline.engine.overlap;

import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import java.util.Arrays;

/** Takes one piece to the pose of least weighted loss that it can find, near by or anywhere on the board. */
final class Mover {

    /** Random poses for one move, anywhere and near the piece. More find smaller gaps, and leave time for fewer moves. */
    private static final int FAR_SAMPLES = 36;

    private static final int NEAR_SAMPLES = 12;

    /** The best samples that are refined, which costs more than drawing them. */
    private static final int KEPT_SAMPLES = 2;

    /** To a corner of the contact model, and how many may miss. The model holds only nearby, so more seldom gain. */
    private static final int MOST_STEPS = 4;

    private static final int MOST_MISSES = 1;

    /** How far the contact model is believed, as a share of the piece's size. */
    private static final double TRUSTED_REACH = 0.25;

    /** A trial turn moves the piece's rim by about this many times its deepest overlap. */
    private static final double TURN_REACH = 2;

    /** A larger turn leaves the contacts that it was to ease, and is no better than a random pose. */
    private static final double MOST_TURN_RADIANS = 0.25;

    /** Of the samples of a piece that has left its listed angles, so many keep its own. */
    private static final double OWN_ANGLE_SHARE = 0.15;

    /** How fast a piece forgets what the rest of the board offered. Faster looks there more often, which is the dear part of a move. */
    private static final double OFFER_FADING = 0.06;

    /** Of the part's size. Below it, the contact model gets there in fewer evaluations than steps do. */
    private static final double LEAST_STRIDE = 0.08;

    /** A sample whose rough loss is this many times the best is not worth an exact look. */
    private static final double HOPELESS_RATIO = 2;

    private final Board board;
    private final OverlapLoss overlapLoss;
    private final RandomSource random;
    private final double contentShare;
    private final Contacts contacts;
    private final Spot best;
    private final Spot[] kept = new Spot[KEPT_SAMPLES];

    /** What each piece's last look further afield offered. While it fares much better at home, it need not look. */
    private final double[] offers;

    Mover(Catalogue catalogue, Board board, OverlapLoss overlapLoss, Tuning tuning, RandomSource random) {
        contentShare = tuning.contentShare();
        this.board = board;
        this.overlapLoss = overlapLoss;
        this.random = random;
        contacts = new Contacts(catalogue.tolerance());
        best = new Spot(board.orientation(0));
        Arrays.setAll(kept, rank -> new Spot(board.orientation(0)));
        offers = new double[board.count()];
    }

    /** Moves the lifted piece, and returns whether it still overlaps. */
    boolean move(int piece) {
        best.set(board.orientation(piece), board.sheet(piece), board.x(piece), board.y(piece), 0);
        settle(piece, best);
        if (best.loss > contentShare * offers[piece]) {
            lookAfield(piece);
        } else {
            offers[piece] *= 1 - OFFER_FADING;
        }
        board.put(piece, best.orientation, best.sheet, best.x, best.y);
        return best.loss > 0;
    }

    private void lookAfield(int piece) {
        sample(piece);
        double offer = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < KEPT_SAMPLES && best.loss > 0 && kept[rank].loss < Double.POSITIVE_INFINITY; rank++) {
            Spot spot = kept[rank];
            descend(piece, spot);
            if (spot.loss < HOPELESS_RATIO * best.loss) {
                settle(piece, spot);
            }
            if (!isSamePlace(spot, best.orientation, best.x, best.y)) {
                offer = Math.min(offer, spot.loss);
            }
            if (spot.loss < best.loss) {
                best.set(spot);
            }
        }
        offers[piece] = offer < Double.POSITIVE_INFINITY ? offer : 0;
    }

    private void sample(int piece) {
        for (Spot spot : kept) {
            spot.loss = Double.POSITIVE_INFINITY;
        }
        Orientation[] choices = board.kind(piece).orientations();
        Orientation present = best.orientation;
        for (int sample = 0; sample < NEAR_SAMPLES + FAR_SAMPLES; sample++) {
            Orientation orientation = present.index() == Orientation.UNLISTED && random.share() < OWN_ANGLE_SHARE
                    ? present
                    : choices[random.below(choices.length)];
            int sheet = sample < NEAR_SAMPLES ? best.sheet : random.below(board.sheetCount());
            if (!board.fits(orientation, sheet)) {
                continue;
            }
            double x;
            double y;
            if (sample < NEAR_SAMPLES) {
                x = board.clampX(orientation, sheet, best.x + (random.share() - 0.5) * present.width());
                y = board.clampY(orientation, sheet, best.y + (random.share() - 0.5) * present.height());
            } else {
                double leastX = board.leastX(orientation, sheet);
                double leastY = board.leastY(orientation);
                x = leastX + random.share() * (board.mostX(orientation, sheet) - leastX);
                y = leastY + random.share() * (board.mostY(orientation, sheet) - leastY);
            }
            double loss = overlapLoss.roughLoss(piece, orientation, sheet, x, y, kept[KEPT_SAMPLES - 1].loss);
            if (loss < kept[KEPT_SAMPLES - 1].loss) {
                keep(orientation, sheet, x, y, loss);
            }
        }
    }

    private void keep(Orientation orientation, int sheet, double x, double y, double loss) {
        int rank = 0;
        while (rank < KEPT_SAMPLES - 1
                && kept[rank].loss < Double.POSITIVE_INFINITY
                && !isSamePlace(kept[rank], orientation, x, y)) {
            rank++;
        }
        if (loss >= kept[rank].loss) {
            return;
        }
        Spot spot = kept[rank];
        spot.set(orientation, sheet, x, y, loss);
        for (; rank > 0 && kept[rank - 1].loss > loss; rank--) {
            kept[rank] = kept[rank - 1];
        }
        kept[rank] = spot;
    }

    private static boolean isSamePlace(Spot spot, Orientation orientation, double x, double y) {
        double near = 0.1 * orientation.size();
        return spot.orientation == orientation && Math.abs(spot.x - x) < near && Math.abs(spot.y - y) < near;
    }

    /** A compass search on the rough loss. Its long first strides cross ridges that {@link #settle} would stop at. */
    private void descend(int piece, Spot spot) {
        Orientation orientation = spot.orientation;
        double size = orientation.size();
        for (double stride = 0.2 * size; stride > LEAST_STRIDE * size && spot.loss > 0; ) {
            boolean moved = stride(piece, spot, stride, 0) || stride(piece, spot, -stride, 0);
            moved |= stride(piece, spot, 0, stride) || stride(piece, spot, 0, -stride);
            stride *= moved ? 0.9 : 0.45;
        }
    }

    private boolean stride(int piece, Spot spot, double dx, double dy) {
        double x = board.clampX(spot.orientation, spot.sheet, spot.x + dx);
        double y = board.clampY(spot.orientation, spot.sheet, spot.y + dy);
        double loss = overlapLoss.roughLoss(piece, spot.orientation, spot.sheet, x, y, spot.loss);
        if (loss >= spot.loss) {
            return false;
        }
        spot.x = x;
        spot.y = y;
        spot.loss = loss;
        return true;
    }

    /** Steps from one corner of the contact model to the next, and leaves the best with its exact loss in the spot. */
    void settle(int piece, Spot spot) {
        Orientation orientation = spot.orientation;
        double x = spot.x;
        double y = spot.y;
        spot.loss = overlapLoss.loss(piece, orientation, spot.sheet, x, y, contacts);
        boolean turns = overlapLoss.takesAnyAngle() && board.kind(piece).gainsByTurning();
        int misses = 0;
        for (int step = 0; step < MOST_STEPS && spot.loss > 0 && misses <= MOST_MISSES; step++) {
            contacts.confine(
                    board.leastX(orientation, spot.sheet) - x,
                    board.mostX(orientation, spot.sheet) - x,
                    board.leastY(orientation) - y,
                    board.mostY(orientation, spot.sheet) - y);
            if (!findStep(board.kind(piece), orientation, turns, 0.999 * spot.loss)) {
                return;
            }
            x += contacts.stepX();
            y += contacts.stepY();
            if (turns && contacts.stepTurn() != 0) {
                orientation = orientation.at(orientation.degrees() + Math.toDegrees(contacts.stepTurn()));
                if (!board.fits(orientation, spot.sheet)) {
                    return;
                }
                x = board.clampX(orientation, spot.sheet, x);
                y = board.clampY(orientation, spot.sheet, y);
            }
            double loss = overlapLoss.loss(piece, orientation, spot.sheet, x, y, contacts);
            if (loss < spot.loss) {
                spot.set(orientation, spot.sheet, x, y, loss);
            } else {
                misses++;
            }
        }
    }

    private boolean findStep(Kind kind, Orientation orientation, boolean turns, double bound) {
        double reach = TRUSTED_REACH * orientation.size();
        if (!turns) {
            return contacts.findStep(reach, bound);
        }
        double radians = Math.min(
                MOST_TURN_RADIANS, TURN_REACH * (0.3 + 1.4 * random.share()) * contacts.deepest() / orientation.size());
        return contacts.findTurningStep(
                reach,
                bound,
                Math.min(radians, Math.toRadians(kind.play(orientation.degrees(), -1))),
                Math.min(radians, Math.toRadians(kind.play(orientation.degrees(), 1))));
    }
}
