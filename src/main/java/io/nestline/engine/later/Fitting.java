package io.nestline.engine.later;

import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Separator;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes an overfull sheet valid. Few such attempts succeed, so each must soon show promise. For one thread. */
final class Fitting {
    /** Of the separator's usual patience, for the first look. More separates more attempts, and leaves time for fewer. */
    private static final double FIRST_PATIENCE = 0.07;

    /** Likewise, for an attempt that shows promise. */
    private static final double SECOND_PATIENCE = 0.4;

    /** Of the sheet's size: attempts that overlap more after the first look seldom separate. */
    private static final double PROMISING_DEPTH = 0.015;

    /** Likewise after the second look, for pressing out what is left. */
    private static final double PRESSED_DEPTH = 0.005;

    /** No sheet is tried fuller than this. More finds the rare exact fit, and wastes attempts on every other sheet. */
    private static final double MOST_DENSITY = 0.97;

    private final Searcher searcher;
    private final Worth worth;
    private final FillCheck check;

    Fitting(Searcher searcher, Worth worth) {
        this.searcher = searcher;
        this.worth = worth;
        check = new FillCheck(searcher.catalogue());
    }

    /** The area that parts may still be tried in. */
    static double room(Fill fill) {
        return MOST_DENSITY * fill.blank().usableArea(fill.length()) - fill.partArea();
    }

    /** By its box, were the sheet empty. */
    boolean holds(Fill fill, Kind kind) {
        for (Orientation orientation : kind.orientations()) {
            if (searcher.catalogue().fits(orientation, fill.blank())
                    && orientation.width() + 2 * fill.blank().margin() <= fill.length()) {
                return true;
            }
        }
        return false;
    }

    Piece anywhere(Kind kind, Fill fill) {
        RandomSource random = searcher.random();
        return new Piece(
                kind,
                kind.orientations()[random.below(kind.orientations().length)],
                random.share() * fill.length(),
                random.share() * fill.blank().height());
    }

    /** With all of its pieces. */
    Optional<Fill> separated(Fill overfull, Budget budget) {
        return separated(overfull, searcher.separator(List.of(overfull)), budget);
    }

    /** Less the later pieces that are most in the way, as long as it stays worth more than {@code toBeat}. */
    Optional<Fill> thinned(Fill overfull, double toBeat, Budget budget) {
        Optional<Fill> next = Optional.of(overfull);
        while (next.isPresent() && !budget.isSpent()) {
            Separator separator = searcher.separator(List.of(next.get()));
            Optional<Fill> separated = separated(next.get(), separator, budget);
            if (separated.isPresent() || separator.loss() == Double.POSITIVE_INFINITY) {
                return separated;
            }
            next = withoutTheWorst(separator.fills().get(0), toBeat);
        }
        return Optional.empty();
    }

    private Optional<Fill> separated(Fill fill, Separator separator, Budget budget) {
        double size = Math.sqrt(fill.blank().usableArea(fill.length()));
        int patience = Patience.of(List.of(fill));
        separator.separate((int) Math.max(1, FIRST_PATIENCE * patience), budget);
        if (separator.depth() < PROMISING_DEPTH * size) {
            separator.separate((int) (SECOND_PATIENCE * patience), budget);
        }
        return separator.depth() > PRESSED_DEPTH * size
                ? Optional.empty()
                : searcher.finish(separator, fill.length(), budget)
                        .map(fills -> fills.get(0).withLength(fill.length()))
                        .filter(check::passes);
    }

    private Optional<Fill> withoutTheWorst(Fill fill, double toBeat) {
        double surplus = worth.of(fill) - toBeat;
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        if (pieces.stream().noneMatch(piece -> mayGo(piece.kind(), surplus))) {
            return Optional.empty();
        }
        Separator overlaps = searcher.separator(List.of(fill));
        int worst = 0;
        double most = -1;
        for (int at = 0; at < pieces.size(); at++) {
            Kind kind = pieces.get(at).kind();
            // Where none of those that may go overlaps, the least goes.
            double blame = (overlaps.loss(at) + 1e-9) / (worth.of(kind) * worth.of(kind));
            if (mayGo(kind, surplus) && blame > most) {
                most = blame;
                worst = at;
            }
        }
        pieces.remove(worst);
        return Optional.of(fill.withPieces(pieces));
    }

    private boolean mayGo(Kind kind, double surplus) {
        return worth.isLater(kind) && worth.of(kind) < surplus * (1 - 1e-9);
    }
}
