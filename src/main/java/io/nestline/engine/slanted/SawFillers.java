package io.nestline.engine.slanted;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.saw.Line;
import io.nestline.engine.saw.Region;
import io.nestline.engine.saw.SawBlanks;
import io.nestline.engine.saw.SawCuts;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.model.Cut;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts fillers into the waste that a saw's cuts leave, and leaves the other parts where they are. For one thread. */
public final class SawFillers {
    /** A piece that the cuts make, the parts in it, and the room that it has for parts. */
    private record Waste(Region stock, Region room, List<Piece> pieces) {}

    /** Each grid is judged by finding the sheet's cuts anew, so their number is bounded. */
    private static final int MOST_GRIDS_TRIED = 400;

    private final Catalogue catalogue;
    private final FillCheck check;
    private final PanelSearch search;

    public SawFillers(Catalogue catalogue, RandomSource random) {
        this.catalogue = catalogue;
        check = new FillCheck(catalogue);
        search = new PanelSearch(catalogue, random);
    }

    /** The sheet with some of the spare copies, by the index of their kind, within a length. */
    public Fill topUp(Fill fill, double length, int[] spare) {
        return catalogue.order().saw().equals(Saw.ANY)
                ? anyhow(fill, length, spare.clone())
                : inGrids(fill, length, spare.clone());
    }

    private Fill anyhow(Fill fill, double length, int[] spare) {
        List<Cut> cuts = new ArrayList<>(cuts(fill, length));
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        for (Waste waste : waste(fill, length, cuts)) {
            Panel panel = search.filled(new Panel(fill.blank(), length, waste.room), spare, evaluations -> 0);
            for (Piece piece : panel.pieces()) {
                spare[piece.kind().index()]--;
                pieces.add(piece);
            }
            cuts.addAll(panel.cuts(waste.stock, catalogue.tolerance()));
        }
        return Fill.tight(fill.blank(), pieces).withCuts(cuts);
    }

    private Fill inGrids(Fill start, double length, int[] spare) {
        Fill fill = start;
        int tried = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            for (boolean gained = true; gained && spare[kind.index()] > 0; ) {
                gained = false;
                for (Waste waste : waste(fill, length, cuts(fill, length))) {
                    for (List<Piece> grid : grids(kind, spare[kind.index()], waste.room, fill.blank())) {
                        if (tried++ >= MOST_GRIDS_TRIED) {
                            return fill;
                        }
                        Fill fuller = Fill.tight(
                                fill.blank(),
                                Stream.concat(fill.pieces().stream(), grid.stream())
                                        .toList());
                        if (SawCuts.keepToTheStages(fuller, catalogue)) {
                            fill = fuller;
                            spare[kind.index()] -= grid.size();
                            gained = true;
                            break;
                        }
                    }
                }
            }
        }
        return fill;
    }

    private List<Cut> cuts(Fill fill, double length) {
        return SawCuts.of(fill, length < fill.blank().length(), catalogue);
    }

    /** One for each turn of the kind that fits a room which is an upright rectangle, the fullest first. */
    private List<List<Piece>> grids(Kind kind, int copies, Region room, Blank blank) {
        Bounds box = room.bounds();
        if (room.area() < (1 - 1e-9) * box.width() * box.height()) {
            return List.of();
        }
        List<List<Piece>> grids = new ArrayList<>();
        double slack = catalogue.tolerance() / 2;
        for (Orientation turn : kind.orientations()) {
            List<Piece> grid = new ArrayList<>();
            for (double x = box.minX();
                    x + turn.width() <= box.maxX() + slack && grid.size() < copies;
                    x += turn.width() + catalogue.spacing()) {
                for (double y = box.minY();
                        y + turn.height() <= box.maxY() + slack && grid.size() < copies;
                        y += turn.height() + catalogue.spacing()) {
                    Piece piece = new Piece(kind, turn, x - turn.minX(), y - turn.minY());
                    if (check.clearsObstacles(piece, blank)) {
                        grid.add(piece);
                    }
                }
            }
            if (!grid.isEmpty()) {
                grids.add(grid);
            }
        }
        grids.sort(Comparator.comparingInt(grid -> -grid.size()));
        return grids;
    }

    /** Makes the cuts, and returns the pieces that are left with no part. */
    private List<Waste> waste(Fill fill, double length, List<Cut> cuts) {
        Blank blank = fill.blank();
        double margin = blank.margin();
        List<Waste> all = new ArrayList<>(List.of(new Waste(
                SawCuts.stock(fill),
                Region.box(margin, margin, length - margin, blank.height() - margin),
                fill.pieces())));
        for (Cut cut : cuts) {
            double fromX = cut.fromX() - blank.originX();
            double fromY = cut.fromY() - blank.originY();
            double toX = cut.toX() - blank.originX();
            double toY = cut.toY() - blank.originY();
            Line line = Line.through(fromX, fromY, toX, toY);
            // Cuts mostly follow each other down into one piece, so the latest pieces are the likeliest.
            for (int at = all.size() - 1; at >= 0; at--) {
                if (all.get(at).stock.contains((fromX + toX) / 2, (fromY + toY) / 2)) {
                    Waste whole = all.remove(at);
                    all.addAll(List.of(side(whole, line), side(whole, line.flipped())));
                    break;
                }
            }
        }
        all.removeIf(waste -> !waste.pieces.isEmpty() || waste.room.area() == 0);
        all.sort(Comparator.comparingDouble(waste -> -waste.room.area()));
        return all;
    }

    private Waste side(Waste whole, Line line) {
        return new Waste(
                whole.stock.nearSide(line),
                whole.room.nearSide(line.movedOut(-catalogue.spacing() / 2)),
                whole.pieces.stream()
                        .filter(piece -> SawBlanks.of(piece).reach(line) <= 4 * catalogue.tolerance())
                        .toList());
    }
}
