package io.nestline.engine.later;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Trades a few neighbouring later pieces of a sheet for open copies that are worth a little more. For one thread. */
final class Trading {
    /** Pieces that go in one trade. More change more of a sheet, and separate less often. */
    private static final int MOST_GIVEN = 3;

    /** Of the typical gain. A trade for less is not worth its attempt. */
    private static final double LEAST_GAIN = 0.05;

    /** Draws in a row that find nothing to try, after which there most likely is nothing. A draw costs little. */
    private static final int MOST_IDLE_DRAWS = 300;

    private final OpenSheets sheets;
    private final Worth worth;
    private final Fitting fitting;
    private final RandomSource random;

    Trading(OpenSheets sheets, Worth worth, Fitting fitting, RandomSource random) {
        this.sheets = sheets;
        this.worth = worth;
        this.fitting = fitting;
        this.random = random;
    }

    /** For copies of these kinds, and typically for so much more worth. */
    void trade(List<Kind> kinds, double gain, Budget budget) {
        for (int idle = 0; idle < MOST_IDLE_DRAWS && budget.spend(kinds.size()) < 1; idle++) {
            List<Fill> fills = sheets.fills();
            int sheet = random.weighted(fills.stream().mapToDouble(Fill::room).toArray());
            Fill fill = fills.get(sheet);
            Optional<Fill> overfull = proposal(sheet, fill, kinds, gain);
            if (overfull.isPresent()) {
                idle = 0;
                fitting.thinned(overfull.get(), worth.of(fill), budget)
                        .ifPresent(better -> sheets.offer(sheet, better));
            }
        }
    }

    private Optional<Fill> proposal(int sheet, Fill fill, List<Kind> kinds, double gain) {
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        List<Piece> given = give(pieces, random.below(MOST_GIVEN + 1));
        double freed =
                given.stream().mapToDouble(piece -> worth.of(piece.kind())).sum();
        double room = Fitting.room(fill)
                + given.stream().mapToDouble(piece -> piece.kind().area()).sum();
        int[] available = kinds.stream()
                .mapToInt(kind -> fitting.holds(fill, kind) ? sheets.available(kind, sheet) : 0)
                .toArray();
        double aim = freed - gain * Math.log(1 - random.share());
        double taken = 0;
        for (int count = 0; ; count++) {
            int drawn = draw(kinds, available, aim - taken, room);
            if (drawn < 0) {
                return taken > freed + LEAST_GAIN * gain ? Optional.of(fill.withPieces(pieces)) : Optional.empty();
            }
            Kind kind = kinds.get(drawn);
            available[drawn]--;
            taken += worth.of(kind);
            room -= kind.area();
            Piece piece = fitting.anywhere(kind, fill);
            pieces.add(
                    count < given.size()
                            ? new Piece(
                                    kind,
                                    piece.orientation(),
                                    given.get(count).x(),
                                    given.get(count).y())
                            : piece);
        }
    }

    /** Takes up to so many later pieces out, near each other so that the room is in one place. The largest is first. */
    private List<Piece> give(List<Piece> pieces, int count) {
        List<Piece> given = new ArrayList<>();
        while (given.size() < count && pieces.stream().anyMatch(piece -> worth.isLater(piece.kind()))) {
            double[] odds =
                    pieces.stream().mapToDouble(piece -> odds(piece, given)).toArray();
            int drawn = random.weighted(odds);
            // Rounding can draw the last piece whatever its odds.
            if (odds[drawn] > 0) {
                given.add(pieces.remove(drawn));
            }
        }
        given.sort(Comparator.comparingDouble(piece -> -piece.kind().area()));
        return given;
    }

    private double odds(Piece piece, List<Piece> given) {
        if (!worth.isLater(piece.kind())) {
            return 0;
        }
        double size = piece.orientation().size();
        double distance = given.isEmpty()
                ? 1
                : 0.01 * size
                        + Math.hypot(
                                piece.x() - given.get(0).x(),
                                piece.y() - given.get(0).y());
        return 1 / (size * distance * distance);
    }

    /** The index of a kind within a worth and an area, most likely one of the dearest; -1 if there is none. */
    private int draw(List<Kind> kinds, int[] available, double mostWorth, double room) {
        double[] odds = new double[kinds.size()];
        boolean any = false;
        for (int at = 0; at < odds.length; at++) {
            double own = worth.of(kinds.get(at));
            if (available[at] > 0 && own <= mostWorth && kinds.get(at).area() <= room) {
                odds[at] = own * own;
                any = true;
            }
        }
        return any ? random.weighted(odds) : -1;
    }
}
