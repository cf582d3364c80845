package io.nestline.engine.construction;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.List;

/** Fills sheets without searching: by priority and then largest first, as boxes or, in quantity, as lattices. */
public final class Packer {
    private final Catalogue catalogue;
    private final Lattices lattices;

    /** No new lattice is sought once {@code latticeBudget} is spent. */
    public Packer(Catalogue catalogue, Budget latticeBudget) {
        this.catalogue = catalogue;
        lattices = new Lattices(catalogue, latticeBudget);
    }

    public SheetSequence sheets(boolean withLattices) {
        return new SheetSequence(
                catalogue,
                (blank, wanted) -> topUp(new Fill(blank, blank.length(), List.of()), wanted, withLattices)
                        .tight());
    }

    /** The fill with as many of the wanted copies as fit to the right of its pieces, within its length. */
    public Fill topUp(Fill fill, int[] wanted, boolean withLattices) {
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
        return withLattices && !new FillCheck(catalogue).passes(packed) ? topUp(fill, wanted, false) : packed;
    }
}
