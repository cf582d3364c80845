package io.nestline.engine.overlap;

import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Lookalikes;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lets an overlapping piece change places with a slightly smaller one of like shape. Room that is too little for any
 * piece to move into thus gets to where it is needed, as in swap Monte Carlo (Ninarello, Berthier and Coslovich, 2017).
 */
final class Exchanger {

    /** Of the moves that could be an exchange. The rest stay plain moves, which are cheaper. */
    private static final double EXCHANGE_SHARE = 0.7;

    /** Lookalikes to choose a partner from. More find a better match, and each costs evaluations. */
    private static final int PARTNERS = 12;

    private final Board board;
    private final Conflicts conflicts;
    private final OverlapLoss overlapLoss;
    private final Mover mover;
    private final RandomSource random;
    private final Lookalikes lookalikes;
    private final Map<Kind, List<Integer>> places = new HashMap<>();
    private final Map<Kind, List<Lookalikes.Match>> partners = new HashMap<>();
    private final Spot here;
    private final Spot there;

    Exchanger(
            Catalogue catalogue,
            Board board,
            Conflicts conflicts,
            OverlapLoss overlapLoss,
            Mover mover,
            RandomSource random) {
        this.board = board;
        this.conflicts = conflicts;
        this.overlapLoss = overlapLoss;
        this.mover = mover;
        this.random = random;
        lookalikes = catalogue.lookalikes();
        for (int piece = 0; piece < board.count(); piece++) {
            places.computeIfAbsent(board.kind(piece), unused -> new ArrayList<>())
                    .add(piece);
        }
        here = new Spot(board.orientation(0));
        there = new Spot(board.orientation(0));
    }

    /** Tries one partner at most, and takes it if their weighted loss falls. No piece may be lifted. */
    void offer(int piece) {
        Kind larger = board.kind(piece);
        List<Lookalikes.Match> matches = partners.computeIfAbsent(larger, this::partnersOf);
        if (matches.isEmpty() || random.share() > EXCHANGE_SHARE) {
            return;
        }
        Lookalikes.Match match = matches.get(random.below(matches.size()));
        List<Integer> copies = placesOf(match.other());
        int copy = random.below(copies.size());
        int other = copies.get(copy);
        if (!aim(here, piece, match.other(), match.degrees()) || !aim(there, other, larger, -match.degrees())) {
            return;
        }
        double gain = gain(piece, match.other(), here);
        if (gain > 0 && gain + gain(other, larger, there) > 0) {
            copies.set(copy, piece);
            List<Integer> own = placesOf(larger);
            own.set(own.indexOf(piece), other);
            overlapLoss.exchangeSizes(piece, other);
            put(piece, match.other(), here);
            put(other, larger, there);
            overlapLoss.recount(piece);
            overlapLoss.recount(other);
        }
    }

    private List<Lookalikes.Match> partnersOf(Kind kind) {
        return lookalikes.of(kind).stream()
                .filter(match -> places.containsKey(match.other()))
                .limit(PARTNERS)
                .toList();
    }

    private List<Integer> placesOf(Kind kind) {
        return Objects.requireNonNull(places.get(kind));
    }

    /** Lays the kind over a piece, middle on middle. False if it does not fit that sheet. */
    private boolean aim(Spot spot, int place, Kind kind, double turn) {
        Orientation old = board.orientation(place);
        double degrees = old.degrees() + (old.mirrored() ? -turn : turn);
        Orientation nearest = kind.nearest(degrees, old.mirrored());
        Orientation orientation =
                overlapLoss.takesAnyAngle() && kind.part().rotations().isFree() ? nearest.at(degrees) : nearest;
        int sheet = board.sheet(place);
        double x = board.x(place) + (old.minX() + old.maxX() - orientation.minX() - orientation.maxX()) / 2;
        double y = board.y(place) + (old.minY() + old.maxY() - orientation.minY() - orientation.maxY()) / 2;
        spot.set(orientation, sheet, board.clampX(orientation, sheet, x), board.clampY(orientation, sheet, y), 0);
        return board.fits(orientation, sheet);
    }

    /** By how much the weighted loss of a place would fall if the kind settled there. */
    private double gain(int place, Kind kind, Spot spot) {
        Kind present = board.kind(place);
        double before = conflicts.view(place);
        board.setKind(place, kind);
        mover.settle(place, spot);
        board.setKind(place, present);
        conflicts.release();
        return before - spot.loss * overlapLoss.sizeFactor(place);
    }

    private void put(int place, Kind kind, Spot spot) {
        board.setKind(place, kind);
        board.put(place, spot.orientation, spot.sheet, spot.x, spot.y);
    }
}
