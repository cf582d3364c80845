package io.nestline.engine.plan;

import java.util.ArrayList;
import java.util.List;

/** The few sheets of a plan that one attempt works on, so that its cost does not grow with the order. */
public record Window(List<Fill> inside, List<Fill> outside) {

    /** More sheets and pieces give a piece more places to go, and make every attempt slower. */
    private static final int MOST_SHEETS = 16;

    private static final int MOST_PIECES = 300;

    /** A cut disturbs about this many pieces, however many there are. */
    public static final double PIECES_PER_CUT = 150;

    /** The last sheet, which comes last, and others drawn by the room that they have. */
    public static Window around(Plan plan, RandomSource random) {
        List<Fill> outside = new ArrayList<>(plan.fills());
        List<Fill> inside = new ArrayList<>();
        int pieces = 0;
        if (!outside.isEmpty()) {
            inside.add(outside.remove(outside.size() - 1));
            pieces = plan.last().pieces().size();
        }
        while (!outside.isEmpty() && inside.size() < MOST_SHEETS && (pieces < MOST_PIECES || inside.size() < 2)) {
            double[] odds = new double[outside.size()];
            for (int at = 0; at < odds.length; at++) {
                Fill fill = outside.get(at);
                // A pattern that is cut many times is worth keeping as it is.
                odds[at] = Math.pow(fill.opened().room(), 2) / Math.pow(plan.repeats(fill), 2);
            }
            Fill drawn = outside.remove(random.weighted(odds));
            inside.add(0, drawn);
            pieces += drawn.pieces().size();
        }
        return new Window(inside, outside);
    }

    /** The sheets inside, each with its whole length to use. */
    public List<Fill> opened() {
        return new ArrayList<>(inside.stream().map(Fill::opened).toList());
    }

    /** The plan with other sheets in place of those inside. */
    public Plan with(List<Fill> fills) {
        List<Fill> all = new ArrayList<>(outside);
        all.addAll(fills);
        return Plan.inCuttingOrder(all);
    }

    public static double span(List<Fill> fills) {
        return fills.stream().mapToDouble(Fill::length).sum();
    }

    /** The length that one cut bears on. */
    public static double reach(List<Fill> fills) {
        int pieces = fills.stream().mapToInt(fill -> fill.pieces().size()).sum();
        return span(fills) * Math.min(1, PIECES_PER_CUT / pieces);
    }
}
