package io.nestline.engine.plan;

import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Fills sheet after sheet with bounding boxes, largest first, and repeats a sheet while its parts last. */
final class FirstPlan {
    private FirstPlan() {}

    static Plan of(Catalogue catalogue) {
        List<Kind> kinds = new ArrayList<>(catalogue.kinds());
        kinds.sort(Comparator.comparingDouble(kind -> -kind.type().size()));
        int[] wanted = new Plan(List.of()).missing(catalogue);
        List<Stock> stock = catalogue.order().stock();
        int[] atHand = stock.stream().mapToInt(Stock::quantity).toArray();
        List<Fill> fills = new ArrayList<>();
        while (true) {
            Fill best = null;
            int bestSize = 0;
            for (int size = 0; size < atHand.length; size++) {
                if (atHand[size] > 0) {
                    Fill fill = pack(catalogue, stock.get(size), kinds, wanted);
                    if (!fill.pieces().isEmpty() && (best == null || isBetterValue(fill, best))) {
                        best = fill;
                        bestSize = size;
                    }
                }
            }
            if (best == null) {
                return new Plan(fills);
            }
            int repeat = take(best, atHand[bestSize], wanted);
            atHand[bestSize] -= repeat;
            fills.addAll(Collections.nCopies(repeat, best));
        }
    }

    private static boolean isBetterValue(Fill fill, Fill other) {
        return fill.partArea() * other.stock().cost()
                > other.partArea() * fill.stock().cost();
    }

    private static Fill pack(Catalogue catalogue, Stock stock, List<Kind> kinds, int[] wanted) {
        Skyline skyline = new Skyline(catalogue, stock);
        List<Piece> pieces = new ArrayList<>();
        for (Kind kind : kinds) {
            for (int copy = 0; copy < wanted[kind.index()]; copy++) {
                Piece piece = skyline.place(kind);
                if (piece == null) {
                    break;
                }
                pieces.add(piece);
            }
        }
        return Fill.tight(stock, pieces, catalogue.margin());
    }

    /** Takes the fill's pieces from {@code wanted} as often as they and the sheets last, and returns how often. */
    private static int take(Fill fill, int atHand, int[] wanted) {
        int[] used = new int[wanted.length];
        fill.pieces().forEach(piece -> used[piece.kind().index()]++);
        int repeat = atHand;
        for (int kind = 0; kind < used.length; kind++) {
            repeat = used[kind] == 0 ? repeat : Math.min(repeat, wanted[kind] / used[kind]);
        }
        for (int kind = 0; kind < used.length; kind++) {
            wanted[kind] -= repeat * used[kind];
        }
        return repeat;
    }
}
