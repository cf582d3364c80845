package io.nestline.engine.saw;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Cut;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the cuts of a sheet from where its pieces lie. Each stage makes every cut that it can, which takes the fewest
 * stages there are. Slanted cuts come last, in a piece that straight ones cannot divide any further.
 */
public final class SawCuts {
    /** Stock with more strips than this is halved first, so that no piece is handled hundreds of times. */
    private static final int MOST_STRIPS = 64;

    private final Blank blank;
    private final double halfSpacing;
    private final double tolerance;
    private final List<Cut> cuts = new ArrayList<>();
    private final boolean trims;
    private final int lastStage;
    private int stages;

    private SawCuts(Blank blank, Catalogue catalogue) {
        this.blank = blank;
        halfSpacing = catalogue.spacing() / 2;
        tolerance = catalogue.tolerance();
        lastStage = catalogue.order().saw().stages();
        trims = catalogue.order().saw().trim();
    }

    /**
     * In the stock's own coordinates, each after those that make its piece.
     *
     * @param keepsOffcut whether the offcut is to stay whole, if the saw allows that, even at the price of more cuts
     */
    public static List<Cut> of(Fill fill, boolean keepsOffcut, Catalogue catalogue) {
        if (!fill.cuts().isEmpty()) {
            return fill.cuts();
        }
        Saw saw = catalogue.order().saw();
        if (saw.firstCut() == Saw.FirstCut.X) {
            return divided(fill, false, catalogue).cuts;
        }
        SawCuts across = divided(fill, true, catalogue);
        boolean acrossIsAllowed = across.stages <= saw.stages();
        if (saw.firstCut() == Saw.FirstCut.Y
                || (acrossIsAllowed && keepsOffcut && !fill.blank().stock().isRoll())) {
            return across.cuts;
        }
        SawCuts along = divided(fill, false, catalogue);
        boolean alongIsBetter = along.stages <= saw.stages() && along.cuts.size() < across.cuts.size();
        return !acrossIsAllowed || alongIsBetter ? along.cuts : across.cuts;
    }

    /** The sheet, or the roll up to its used length. */
    public static Region stock(Fill fill) {
        Blank blank = fill.blank();
        return Region.box(
                0, 0, blank.stock().isRoll() ? fill.usedLength() - blank.originX() : blank.length(), blank.height());
    }

    /** Whether the order's saw can take apart a sheet that some saw can. */
    public static boolean keepToTheStages(Fill fill, Catalogue catalogue) {
        Saw saw = catalogue.order().saw();
        return (saw.firstCut() != Saw.FirstCut.X && divided(fill, true, catalogue).stages <= saw.stages())
                || (saw.firstCut() != Saw.FirstCut.Y && divided(fill, false, catalogue).stages <= saw.stages());
    }

    /** @param inX whether the first stage's cuts follow each other in x */
    private static SawCuts divided(Fill fill, boolean inX, Catalogue catalogue) {
        SawCuts plan = new SawCuts(fill.blank(), catalogue);
        plan.divide(stock(fill), fill.pieces(), inX, 1);
        return plan;
    }

    /** Pieces that no cut of a stage parts, and how far they reach. */
    private record Strip(List<Piece> pieces, double from, double to) {}

    /** @param inX whether this stage's cuts follow each other in x, and so run along y */
    private void divide(Region stock, List<Piece> pieces, boolean inX, int stage) {
        List<Strip> strips = strips(pieces, inX);
        boolean stalled = stage > 1 && strips.size() == 1;
        if (stalled && trims && stage > lastStage) {
            // Only single parts may be trimmed, so those of a rip are parted first.
            stages = Math.max(stages, stage - 1);
            divideAslant(stock, pieces);
        } else {
            cutOff(strips, stock, inX, stage, stalled);
        }
    }

    private List<Strip> strips(List<Piece> pieces, boolean inX) {
        ToDoubleFunction<Piece> start = inX ? Piece::left : Piece::bottom;
        ToDoubleFunction<Piece> end = inX ? Piece::right : Piece::top;
        List<Piece> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparingDouble(start));
        List<Strip> strips = new ArrayList<>();
        for (int first = 0, next = 1; first < sorted.size(); first = next++) {
            double to = end.applyAsDouble(sorted.get(first));
            while (next < sorted.size() && start.applyAsDouble(sorted.get(next)) <= to + 2 * halfSpacing - tolerance) {
                to = Math.max(to, end.applyAsDouble(sorted.get(next++)));
            }
            strips.add(new Strip(sorted.subList(first, next), start.applyAsDouble(sorted.get(first)), to));
        }
        return strips;
    }

    private void cutOff(List<Strip> strips, Region stock, boolean inX, int stage, boolean stalled) {
        if (strips.size() > MOST_STRIPS) {
            int half = strips.size() / 2;
            Line middle = across(inX, strips.get(half - 1).to + halfSpacing);
            cutOff(strips.subList(0, half), cut(stock, middle), inX, stage, false);
            cutOff(strips.subList(half, strips.size()), stock.nearSide(middle.flipped()), inX, stage, false);
            return;
        }
        Region rest = stock;
        for (Strip strip : strips) {
            int before = cuts.size();
            rest = cut(rest, across(inX, strip.from - halfSpacing).flipped());
            Line far = across(inX, strip.to + halfSpacing);
            Region piece = cut(rest, far);
            rest = rest.nearSide(far.flipped());
            stages = cuts.size() > before ? Math.max(stages, stage) : stages;
            if (stalled) {
                divideAslant(piece, strip.pieces);
            } else {
                divide(piece, strip.pieces, !inX, stage + 1);
            }
        }
    }

    private static Line across(boolean inX, double offset) {
        return new Line(inX ? 1 : 0, inX ? 0 : 1, offset);
    }

    private void divideAslant(Region stock, List<Piece> pieces) {
        List<Region> blanks = pieces.stream().map(SawBlanks::of).toList();
        if (pieces.size() == 1) {
            Region rest = stock;
            for (Line edge : blanks.get(0).edges(tolerance)) {
                rest = cut(rest, edge.movedOut(halfSpacing));
            }
            return;
        }
        for (Region part : blanks) {
            for (Line edge : part.edges(tolerance)) {
                List<Piece> near = new ArrayList<>();
                List<Piece> far = new ArrayList<>();
                for (int at = 0; at < blanks.size(); at++) {
                    if (blanks.get(at).reach(edge) <= tolerance) {
                        near.add(pieces.get(at));
                    } else if (blanks.get(at)
                                    .reach(edge.movedOut(2 * halfSpacing).flipped())
                            <= tolerance) {
                        far.add(pieces.get(at));
                    }
                }
                if (!near.isEmpty() && !far.isEmpty() && near.size() + far.size() == pieces.size()) {
                    Line line = edge.movedOut(halfSpacing);
                    divideAslant(cut(stock, line), near);
                    divideAslant(stock.nearSide(line.flipped()), far);
                    return;
                }
            }
        }
        throw new IllegalStateException("no cut from edge to edge parts " + pieces.size() + " pieces of a saw's plan");
    }

    /** Returns the near side. A line that would take nothing off is not cut. */
    private Region cut(Region stock, Line line) {
        if (stock.reach(line) <= tolerance || stock.reach(line.flipped()) <= tolerance) {
            return stock;
        }
        cuts.add(stock.cut(line, blank));
        return stock.nearSide(line);
    }
}
