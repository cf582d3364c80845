package io.nestline.engine.rows;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What it is worth to have a copy of each item on a sheet, in sheets. A sheet that could choose freely would take the handy
 * parts and leave the awkward ones to the last sheets, so large and hollow parts are worth more than their area. Threads
 * share it, so that each learns from the plans of all.
 */
final class Worths {
    /** Of its hollows and holes, what counts as a part's own. From 0.3 to 0.85 it makes no difference on job shops' orders. */
    private static final double HOLLOW_SHARE = 0.5;

    /** A strip as long as the sheet counts as so much of it, however thin it is. On the last sheet it would leave no offcut. */
    private static final double LENGTH_WEIGHT = 0.25;

    /** Worth grows by this power of the bulk. Nearer to 1, large parts are left over; at 1.4, gaps are. */
    private static final double POWER = 1.15;

    /** The bulk, in sheets, that is worth just as much. */
    private static final double USUAL_BULK = 0.05;

    /** How far one plan corrects the worths. At 0.7 they swing from plan to plan. */
    private static final double PACE = 0.3;

    private final Demand demand;
    private final double[] bulks;
    private final int[] bulkiestFirst;

    /** Replaced whole, never changed. */
    private volatile double[] worths;

    Worths(Ruling ruling) {
        demand = ruling.demand;
        bulks = demand.kinds()
                .mapToDouble(kind -> Math.max(
                        room(kind) / ruling.sheetArea, LENGTH_WEIGHT * Math.pow(length(kind, ruling.usual), 2)))
                .toArray();
        worths = Arrays.stream(bulks)
                .map(bulk -> USUAL_BULK * Math.pow(bulk / USUAL_BULK, POWER))
                .toArray();
        bulkiestFirst = IntStream.range(0, bulks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -bulks[item]))
                .mapToInt(item -> item)
                .toArray();
    }

    private double room(Kind kind) {
        double hull = kind.type().size() * kind.type().size();
        return kind.area()
                + HOLLOW_SHARE * (hull - kind.area())
                + demand.catalogue().spacing() / 2 * kind.part().shape().outer().length();
    }

    /** The share of the blank's length that it takes at least. */
    private double length(Kind kind, Blank blank) {
        return Stream.of(kind.orientations())
                        .filter(turn -> demand.catalogue().fits(turn, blank))
                        .mapToDouble(Orientation::width)
                        .min()
                        .orElse(0)
                / blank.length();
    }

    double of(int item) {
        return worths[item];
    }

    /** The share of a sheet that a copy takes, with its spacing and some of its hollows. */
    double bulk(int item) {
        return bulks[item];
    }

    /** The bulk from which on the copies have so much area in all; 0 if even all of them have less. */
    double leastBulkOf(int[] copies, double area) {
        double missing = area;
        for (int item : bulkiestFirst) {
            missing -= copies[item] * demand.area(item);
            if (missing < 0) {
                return bulks[item];
            }
        }
        return 0;
    }

    /**
     * Makes the items of poor sheets dearer, so that the next plan takes them while there is still a choice of neighbours:
     * the value correction of Belov and Scheithauer (2007).
     *
     * @param sheets in the order in which they were filled. The last is not full, so it is judged by the one before it
     */
    synchronized void correct(List<Fill> sheets) {
        if (sheets.size() < 3) {
            return;
        }
        Map<Fill, Double> known = new HashMap<>();
        double[] yields = sheets.stream()
                .mapToDouble(sheet -> known.computeIfAbsent(sheet, this::richness))
                .toArray();
        yields[yields.length - 1] = yields[yields.length - 2];
        double mean = Arrays.stream(yields).average().orElseThrow();
        double[] shortfalls = new double[worths.length];
        int[] copies = new int[worths.length];
        for (int at = 0; at < yields.length; at++) {
            double shortfall = Math.log(mean / yields[at]);
            for (Piece piece : sheets.get(at).pieces()) {
                shortfalls[demand.item(piece.kind())] += shortfall;
                copies[demand.item(piece.kind())]++;
            }
        }
        worths = IntStream.range(0, copies.length)
                .mapToDouble(item -> of(item) * Math.exp(PACE * shortfalls[item] / Math.max(1, copies[item])))
                .toArray();
    }

    private double richness(Fill sheet) {
        return sheet.pieces().stream()
                        .mapToDouble(piece -> worths[demand.item(piece.kind())])
                        .sum()
                / sheet.blank().usableArea(sheet.blank().length());
    }
}
