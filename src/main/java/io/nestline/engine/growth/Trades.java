package io.nestline.engine.growth;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.List;

/** Takes pieces off a full sheet, at random, to make room for copies of a kind that are worth more. */
final class Trades {
    private Trades() {}

    /** Less some pieces that one copy outranks: any of a lower priority, and of its own less than its area. */
    static Fill withoutLesserOnes(Fill fill, Kind kind, RandomSource random) {
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        double toFree = kind.area() * Math.pow(2, 1 + 3 * random.share());
        double toTrade = kind.area() * Math.min(0.999, 1.5 * random.share());
        for (int draws = 3 * pieces.size(); draws > 0 && toFree > 0 && !pieces.isEmpty(); draws--) {
            int at = random.below(pieces.size());
            Kind other = pieces.get(at).kind();
            boolean equal = other.part().priority() == kind.part().priority();
            if (other.part().priority() < kind.part().priority() || (equal && other.area() < toTrade)) {
                pieces.remove(at);
                toFree -= other.area();
                toTrade -= equal ? other.area() : 0;
            }
        }
        return fill.withPieces(pieces);
    }

    /** Less one larger piece of the kind's priority, if it has any. */
    static Fill withoutALargerOne(Fill fill, Kind kind, RandomSource random) {
        List<Piece> larger = fill.pieces().stream()
                .filter(piece -> piece.kind().part().priority() == kind.part().priority()
                        && piece.kind().area() > kind.area())
                .toList();
        if (larger.isEmpty()) {
            return fill;
        }
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        pieces.remove(larger.get(random.below(larger.size())));
        return fill.withPieces(pieces);
    }
}
