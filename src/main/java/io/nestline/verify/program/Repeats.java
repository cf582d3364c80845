package io.nestline.verify.program;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what is cut through twice: moves that share a stretch of one line or circle. */
final class Repeats {
    /**
     * A move by its place on what carries it.
     *
     * @param carrier equal for moves on one line, or on one circle in one sense
     * @param forwards whether it runs from {@code from} to {@code to}
     */
    private record Run(long carrier, float from, float to, int stroke, boolean forwards, float x, float y) {}

    private static final double SAME_MILLIMETRES = 0.01;
    private static final double SAME_RADIANS = 1e-6;
    private static final double LEAST_OVERLAP_MILLIMETRES = 0.5;

    private final List<Run> runs = new ArrayList<>();

    void add(Move move) {
        Edge edge = move.edge();
        if (edge.length() <= LEAST_OVERLAP_MILLIMETRES) {
            return;
        }
        if (edge.isArc()) {
            Vertex centre = edge.centre();
            Vertex first = edge.sweepRadians() > 0 ? edge.start() : edge.end();
            double from = edge.radius() * centre.headingTo(first);
            long carrier = carrier(
                    centre.x() / SAME_MILLIMETRES,
                    centre.y() / SAME_MILLIMETRES,
                    Math.signum(edge.sweepRadians()) * (1 + edge.radius() / SAME_MILLIMETRES));
            add(move, carrier, from, true);
            double lap = 2 * Math.PI * edge.radius();
            if (from + edge.length() > lap / 2) {
                add(move, carrier, from - lap, true);
            }
            return;
        }
        double heading = edge.start().headingTo(edge.end());
        boolean forwards = heading >= -SAME_RADIANS / 2 && heading < Math.PI - SAME_RADIANS / 2;
        double angle = forwards ? heading : heading - Math.copySign(Math.PI, heading);
        Vertex first = forwards ? edge.start() : edge.end();
        // The odd shift keeps round coordinates away from the border between two values.
        double aside = (first.y() * Math.cos(angle) - first.x() * Math.sin(angle)) / SAME_MILLIMETRES + 0.13;
        add(
                move,
                carrier(angle / SAME_RADIANS, aside, 0),
                first.x() * Math.cos(angle) + first.y() * Math.sin(angle),
                forwards);
    }

    private static long carrier(double first, double second, double third) {
        return (Math.round(first) * 0x9E3779B97F4A7C15L + Math.round(second)) * 0xC2B2AE3D27D4EB4FL + Math.round(third);
    }

    private void add(Move move, long carrier, double from, boolean forwards) {
        Vertex place = move.edge().start();
        runs.add(new Run(
                carrier,
                (float) from,
                (float) (from + move.edge().length()),
                move.stroke(),
                forwards,
                (float) place.x(),
                (float) place.y()));
    }

    /** Within one stroke, the way back through a slot as wide as the tool is no repeat, and nor is an overburn. */
    void judge(Tool tool, Report report) {
        runs.sort(Comparator.comparingLong(Run::carrier).thenComparingDouble(Run::from));
        Map<Integer, Double> withinStroke = new HashMap<>();
        for (int at = 1, longest = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            Run earlier = runs.get(longest);
            double overlap = run.carrier == earlier.carrier ? Math.min(run.to, earlier.to) - run.from : 0;
            if (overlap > LEAST_OVERLAP_MILLIMETRES) {
                boolean twice = run.stroke != earlier.stroke
                        || (run.forwards == earlier.forwards
                                && withinStroke.merge(run.stroke, overlap, Double::sum)
                                        > 2 * tool.overburn() + LEAST_OVERLAP_MILLIMETRES);
                if (twice) {
                    report.add(
                            ProgramFault.Kind.CUT_TWICE,
                            "The line from " + Report.place(new Vertex(run.x, run.y)) + " is cut twice.");
                }
            }
            longest = run.carrier == earlier.carrier && earlier.to >= run.to ? longest : at;
        }
    }
}
