package io.nestline.engine.construction;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Fills a sheet for any saw, without a search: strips in the direction of its first cut, each of parts of one breadth.
 * It takes two stages and no trim, and steps round obstacles.
 */
public final class Shelves {
    /** A strip, from {@code start} across, that is taken as far as {@code end} along. */
    private static final class Strip {
        final double start;
        final double breadth;
        double end;

        Strip(double start, double breadth, double end) {
            this.start = start;
            this.breadth = breadth;
            this.end = end;
        }
    }

    /** Among obstacles, so many places are tried along a strip, and so many for a strip across the sheet. */
    private static final int STEPS = 100;

    private final Catalogue catalogue;
    private final Blank blank;
    private final FillCheck check;
    private final boolean alongX;
    private final boolean mixed;
    private final double length;
    private final double breadth;
    private final List<Strip> strips = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private double next;

    private Shelves(Catalogue catalogue, Blank blank, double usable) {
        this.catalogue = catalogue;
        this.blank = blank;
        check = new FillCheck(catalogue);
        Saw saw = catalogue.order().saw();
        alongX = saw.firstCut() == Saw.FirstCut.X;
        mixed = saw.stages() > 2 || saw.trim();
        double border = blank.margin() - catalogue.tolerance() / 2;
        length = (alongX ? usable : blank.height()) - border;
        breadth = (alongX ? blank.height() : usable) - border;
        next = blank.margin();
    }

    public static SheetSequence sheets(Catalogue catalogue) {
        return new SheetSequence(catalogue, (blank, wanted) -> filled(catalogue, blank, wanted));
    }

    private static Fill filled(Catalogue catalogue, Blank blank, int[] wanted) {
        double area = 0;
        double longest = 0;
        int copies = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            if (wanted[kind.index()] > 0
                    && Arrays.stream(kind.orientations()).anyMatch(turn -> catalogue.fits(turn, blank))) {
                copies += wanted[kind.index()];
                area += wanted[kind.index()] * Math.pow(2 * kind.type().radius() + catalogue.spacing(), 2);
                longest = Math.max(longest, 2 * kind.type().radius());
            }
        }
        // Rips run the whole length that they are given, so a roll gets a little more each time until all fits.
        double ample =
                2 * blank.margin() + 2 * longest + copies * (longest + catalogue.spacing()) + blank.reachOfZones();
        double most = Math.min(blank.length(), ample);
        boolean grows = blank.stock().isRoll() && catalogue.order().saw().firstCut() == Saw.FirstCut.X;
        for (double usable = grows ? longest + area / blank.height() / 3 : most; ; usable *= 1.3) {
            Shelves shelves = new Shelves(catalogue, blank, Math.min(usable, most));
            for (Kind kind : catalogue.kindsByRank()) {
                for (int left = wanted[kind.index()]; left > 0 && shelves.place(kind); ) {
                    left--;
                }
            }
            if (shelves.pieces.size() == copies || usable >= most) {
                return Fill.tight(blank, shelves.pieces);
            }
        }
    }

    private boolean place(Kind kind) {
        // Only the latest strips, or an order of many thousand copies would take quadratic time.
        for (Strip strip : strips.subList(Math.max(0, strips.size() - 8), strips.size())) {
            for (Orientation turn : kind.orientations()) {
                double spare = strip.breadth - across(turn);
                if (spare > -catalogue.tolerance() / 8
                        && (mixed || spare < catalogue.tolerance() / 8)
                        && add(kind, turn, strip)) {
                    return true;
                }
            }
        }
        List<Orientation> turns = new ArrayList<>(List.of(kind.orientations()));
        turns.sort(Comparator.comparingDouble(turn -> across(turn)
                / Math.floor((length - blank.margin() + catalogue.spacing()) / (along(turn) + catalogue.spacing()))));
        for (Orientation turn : turns) {
            for (double start = next; start + across(turn) <= breadth; start += breadth / STEPS) {
                Strip strip = new Strip(start, across(turn), blank.margin());
                if (add(kind, turn, strip)) {
                    strips.add(strip);
                    next = start + strip.breadth + catalogue.spacing();
                    return true;
                }
                if (blank.isPlain()) {
                    break;
                }
            }
        }
        return false;
    }

    private boolean add(Kind kind, Orientation turn, Strip strip) {
        for (double at = strip.end; at + along(turn) <= length; at += length / STEPS) {
            double x = (alongX ? at : strip.start) - turn.minX();
            Piece piece = new Piece(kind, turn, x, (alongX ? strip.start : at) - turn.minY());
            if (check.clearsObstacles(piece, blank)) {
                strip.end = at + along(turn) + catalogue.spacing();
                return pieces.add(piece);
            }
        }
        return false;
    }

    private double along(Orientation turn) {
        return alongX ? turn.width() : turn.height();
    }

    private double across(Orientation turn) {
        return alongX ? turn.height() : turn.width();
    }
}
