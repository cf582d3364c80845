package io.nestline.engine.overlap;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Rearranges pieces with no regard for overlap, to give the separator a new start. */
public final class Shuffler {

    /** A piece is drawn by its size to this power. */
    private static final double SIZE_BIAS = 1.5;

    /** For two pieces that differ. An order of equal parts has none, so the drawing must end. */
    private static final int MOST_DRAWS = 20;

    private Shuffler() {}

    /** Drops each piece at a random place, largest first, on the sheet that has the most room left. */
    public static List<Fill> strew(List<Piece> pieces, List<Fill> fills, RandomSource random) {
        double[] room = fills.stream().mapToDouble(Fill::room).toArray();
        List<List<Piece>> strewn = new ArrayList<>();
        fills.forEach(fill -> strewn.add(new ArrayList<>(fill.pieces())));
        List<Piece> largestFirst = new ArrayList<>(pieces);
        largestFirst.sort(Comparator.comparingDouble(piece -> -piece.kind().area()));
        for (Piece piece : largestFirst) {
            int sheet = random.below(room.length);
            for (int other = 0; other < room.length; other++) {
                sheet = room[other] * (0.7 + 0.3 * random.share()) > room[sheet] ? other : sheet;
            }
            room[sheet] -= piece.kind().area();
            Fill fill = fills.get(sheet);
            double x = random.share() * fill.length();
            double y = random.share() * fill.blank().height();
            strewn.get(sheet).add(new Piece(piece.kind(), piece.orientation(), x, y));
        }
        return refilled(fills, strewn);
    }

    /** Exchanges two large pieces of different types, which single moves hardly ever do. */
    public static List<Fill> swapTwo(List<Fill> fills, RandomSource random) {
        List<Piece> pieces = new ArrayList<>();
        List<Integer> sheets = new ArrayList<>();
        for (int sheet = 0; sheet < fills.size(); sheet++) {
            for (Piece piece : fills.get(sheet).pieces()) {
                pieces.add(piece);
                sheets.add(sheet);
            }
        }
        double[] odds = pieces.stream()
                .mapToDouble(piece -> Math.pow(piece.orientation().size(), SIZE_BIAS))
                .toArray();
        int first = random.weighted(odds);
        int second = first;
        for (int draw = 0; draw < MOST_DRAWS && isAlike(pieces.get(first), pieces.get(second)); draw++) {
            second = random.weighted(odds);
        }
        List<List<Piece>> swapped = new ArrayList<>();
        fills.forEach(fill -> swapped.add(new ArrayList<>()));
        for (int at = 0; at < pieces.size(); at++) {
            int place = at == first ? second : at == second ? first : at;
            Piece piece = pieces.get(at);
            Piece old = pieces.get(place);
            swapped.get(sheets.get(place)).add(new Piece(piece.kind(), piece.orientation(), old.x(), old.y()));
        }
        return refilled(fills, swapped);
    }

    /** Each fill with the pieces at its index in place of its own. */
    static List<Fill> refilled(List<Fill> fills, List<List<Piece>> pieces) {
        List<Fill> result = new ArrayList<>();
        for (int sheet = 0; sheet < fills.size(); sheet++) {
            result.add(fills.get(sheet).withPieces(pieces.get(sheet)));
        }
        return result;
    }

    private static boolean isAlike(Piece one, Piece other) {
        return one.kind().type().equals(other.kind().type());
    }
}
