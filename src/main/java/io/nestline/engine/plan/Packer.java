package io.nestline.engine.plan;

import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Fills sheets without searching: by priority and then largest first, as boxes or, in quantity, as lattices. */
final class Packer {
    /** How many of the cheapest blanks are tried for a sheet, since an order may list a thousand remnants. */
    private static final int MOST_TRIED = 4;

    private final Catalogue catalogue;
    private final Lattices lattices;
    private final List<Blank> cheapestFirst;

    Packer(Catalogue catalogue) {
        this.catalogue = catalogue;
        lattices = new Lattices(catalogue);
        cheapestFirst = new ArrayList<>(catalogue.blanks());
        cheapestFirst.sort(Comparator.comparingDouble(Blank::costPerArea));
    }

    /** Adds sheets to {@code settled} until all is placed or the stock runs out; each repeats while its parts last. */
    Plan complete(List<Fill> settled, boolean withLattices) {
        List<Fill> fills = new ArrayList<>(settled);
        int[] wanted = new Plan(settled).missing(catalogue.quantities());
        int[] atHand = new Plan(settled).sheetsLeft(catalogue.blanks());
        for (Optional<Fill> next = bestSheet(wanted, atHand, withLattices);
                next.isPresent();
                next = bestSheet(wanted, atHand, withLattices)) {
            fills.addAll(Collections.nCopies(take(next.get(), wanted, atHand), next.get()));
        }
        return new Window(List.of(), List.of()).with(fills);
    }

    /** The sheet that takes the most area for its cost, among those that take the highest priority. */
    Optional<Fill> bestSheet(int[] wanted, int[] atHand, boolean withLattices) {
        List<Fill> tried = new ArrayList<>();
        for (Blank blank : cheapestFirst) {
            if (atHand[blank.index()] > 0 && tried.size() < MOST_TRIED) {
                Fill fill = topUp(new Fill(blank, blank.length(), List.of()), wanted, withLattices);
                if (!fill.pieces().isEmpty()) {
                    tried.add(fill.tight());
                }
            }
        }
        return tried.stream()
                .min(Comparator.comparingDouble((Fill fill) ->
                                -fill.pieces().get(0).kind().part().priority())
                        .thenComparingDouble(fill -> fill.blank().cost(fill.length()) / fill.partArea()));
    }

    /** The fill with as many of the wanted copies as fit to the right of its pieces, within its length. */
    Fill topUp(Fill fill, int[] wanted, boolean withLattices) {
        Skyline skyline = new Skyline(catalogue, fill);
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        double room = fill.room() * (1 + 1e-9);
        for (Kind kind : catalogue.kindsByRank()) {
            int left = (int) Math.min(wanted[kind.index()], room / kind.area());
            int before = pieces.size();
            if (withLattices && left > 0) {
                for (Piece piece : lattices.lay(kind, left, fill, skyline)) {
                    skyline.cover(piece);
                    pieces.add(piece);
                }
            }
            while (pieces.size() - before < left) {
                Piece piece = skyline.place(kind);
                if (piece == null) {
                    break;
                }
                pieces.add(piece);
            }
            room -= (pieces.size() - before) * kind.area();
        }
        Fill packed = fill.withPieces(pieces);
        // Boxes are apart by construction; lattices rest on tables, and nothing that does is taken on trust.
        return withLattices && !new Inspector(catalogue).passes(packed) ? topUp(fill, wanted, false) : packed;
    }

    /** Takes the fill's pieces and sheet as often as both last, and returns how often. */
    static int take(Fill fill, int[] wanted, int[] atHand) {
        int[] used = new int[wanted.length];
        fill.pieces().forEach(piece -> used[piece.kind().index()]++);
        int repeat = atHand[fill.blank().index()];
        for (int kind = 0; kind < used.length; kind++) {
            repeat = used[kind] == 0 ? repeat : Math.min(repeat, wanted[kind] / used[kind]);
        }
        for (int kind = 0; kind < used.length; kind++) {
            wanted[kind] -= repeat * used[kind];
        }
        atHand[fill.blank().index()] -= repeat;
        return repeat;
    }
}
