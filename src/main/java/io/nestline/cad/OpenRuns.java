package io.nestline.cad;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Mark;
import java.util.ArrayList;
import java.util.List;

/** Decides what the lines that close no outline are: slits, marks, guides, or an outline with a gap. */
final class OpenRuns {

    private record Gap(Vertex from, Vertex to) {
        double width() {
            return from.distanceTo(to);
        }

        /** The same from whichever end it was found, so that it is named once. */
        Gap leftToRight() {
            return from.x() < to.x() || (from.x() == to.x() && from.y() <= to.y()) ? this : new Gap(to, from);
        }
    }

    private static final double WIDEST_SLIP_MILLIMETRES = 2;

    private final Sketch sketch;
    private final Faults faults;
    private final Blanks blanks;
    private final List<Trail> runs;
    private final LineIndex cuts;
    private final Junctions<Vertex> ends;
    private final double tolerance;

    OpenRuns(List<Trail> runs, LineIndex cuts, Blanks blanks, Faults faults, Sketch sketch) {
        this.sketch = sketch;
        this.faults = faults;
        this.blanks = blanks;
        this.runs = runs;
        tolerance = sketch.options().joinMillimetres();
        this.cuts = cuts;
        ends = new Junctions<>(WIDEST_SLIP_MILLIMETRES, end -> end, sketch);

        for (Trail run : runs) {
            ends.add(run.start());
            ends.add(run.end());
        }
    }

    static boolean isStraight(Trail run) {
        return run.length() <= run.start().distanceTo(run.end()) * (1 + 1e-6);
    }

    /** Puts the slits and marks on their parts. */
    void judge() {
        List<List<Blanks.Stretch>> onParts =
                runs.stream().map(blanks::stretches).toList();
        Hinges hinges = new Hinges(onParts.stream().flatMap(List::stream).toList(), blanks::shape, sketch);
        for (int at = 0; at < runs.size(); at++) {
            Trail run = runs.get(at);
            List<Blanks.Stretch> stretches = onParts.get(at);
            List<Line> lines = cuts.linesOf(run);
            boolean given = !lines.isEmpty() && lines.stream().allMatch(line -> line.given);
            double onMaterial = stretches.stream()
                    .mapToDouble(stretch -> stretch.trail().length())
                    .sum();
            boolean centreLine = isStraight(run)
                    && onMaterial < run.length() - 2 * tolerance - 0.05
                    && stretches.stream().anyMatch(stretch -> stretch.meetsHole() || stretch.endsOnEdge() == 2);
            if (run.length() <= 2 * tolerance) {
                sketch.leaveOut("specks");
            } else if (onMaterial <= run.length() / 2
                    ? !given || stretches.isEmpty() || !isStraight(run)
                    : !given
                            && (centreLine
                                    || (isBrokenHole(run) && !stretches.stream().allMatch(hinges::isInPattern)))) {
                stray(run, lines);
            } else {
                for (Blanks.Stretch stretch : stretches) {
                    boolean hinge = hinges.has(stretch);
                    keep(stretch, lines, given || (stretch.endsOnEdge() < 2 && looksCut(stretch, lines, hinge)), given);
                }
            }
        }
    }

    /** An SVG file is drawn for the laser, which cuts all of one colour. A CAD drawing has guides among its outlines. */
    private boolean looksCut(Blanks.Stretch stretch, List<Line> lines, boolean hinge) {
        List<Line> outline = cuts.linesOf(blanks.outline(stretch.part()));
        return !lines.isEmpty()
                && lines.stream().allMatch(line -> {
                    boolean alike = outline.isEmpty()
                            || outline.stream()
                                    .anyMatch(other -> other.paint.colour().equals(line.paint.colour())
                                            && (sketch.format() == Drawing.Format.SVG
                                                    || other.layer.equals(line.layer)));
                    return alike && (sketch.format() == Drawing.Format.SVG || hinge || Layers.namesCut(line.layer));
                });
    }

    /** In SVG such a line is cut as it is drawn, and its gap is a tab. */
    private boolean isBrokenHole(Trail run) {
        return sketch.format() == Drawing.Format.DXF && !isStraight(run) && gap(run).width() <= slip(run);
    }

    private static double slip(Trail run) {
        return Math.min(0.1 * run.length(), WIDEST_SLIP_MILLIMETRES);
    }

    private void keep(Blanks.Stretch stretch, List<Line> lines, boolean slit, boolean given) {
        blanks.add(stretch.part(), new Mark(slit ? "SLITS" : "MARK", stretch.trail(), slit));
        String line = "An open line from " + Sketch.place(stretch.trail().start()) + " to "
                + Sketch.place(stretch.trail().end());
        if (!slit) {
            lines.forEach(drawn -> drawn.role = LineRole.MARK);
            sketch.warnOf(
                    "open mark",
                    line
                            + (stretch.endsOnEdge() == 2
                                    ? " runs across a part, and may be a bend, so it"
                                    : " lies on a part, and")
                            + " is a mark. To cut it, give its layer or colour the role cut in \"roles\".");
        } else if (!given) {
            sketch.warnOf(
                    "slit",
                    line + " is drawn like its part's outline, and is cut through as a slit."
                            + " If it is engraving, give it a colour or layer of its own.");
        }
    }

    /** A lone straight line is a centre line or the like. Anything else may be an outline with a gap. */
    private void stray(Trail run, List<Line> lines) {
        faults.strays.add(run);
        Gap gap = gap(run);
        if (isStraight(run) && gap.width() > slip(run)) {
            lines.forEach(line -> line.role = LineRole.IGNORE);
            sketch.warnOf(
                    "guide",
                    "A straight line from " + Sketch.place(run.start()) + " to " + Sketch.place(run.end())
                            + " is part of no outline, and was left out. To mark it, put it on a layer named ETCH.");
        } else if (!(isStraight(run) || isCorner(run))
                || !blanks.surrounds(run.edges().get(0).pointAt(0.5))) {
            Gap found = gap.width() <= WIDEST_SLIP_MILLIMETRES || faults.isFull()
                    ? gap
                    : nearest(
                            run,
                            runs.stream()
                                    .flatMap(other -> List.of(other.start(), other.end()).stream())
                                    .toList());
            Gap named = found.leftToRight();
            faults.refuse(
                    "An outline is open: there is a gap of " + Sketch.number(named.width(), 3) + " mm between "
                            + Sketch.place(named.from) + " and " + Sketch.place(named.to)
                            + ". If lines run past each other there, trim one. Else close the gap, or raise \"joinTolerance\" from "
                            + Sketch.number(tolerance, 3)
                            + " mm. If it is not to be cut, give its layer or colour the role mark or ignore in \"roles\".",
                    named.from);
        } else {
            lines.forEach(line -> line.role = LineRole.IGNORE);
            sketch.leaveOut("centre marks");
        }
    }

    /** Two arms of a centre mark are chained into one run. */
    private static boolean isCorner(Trail run) {
        return run.edges().size() == 2 && run.edges().stream().noneMatch(Edge::isArc);
    }

    private Gap gap(Trail run) {
        List<Vertex> near = new ArrayList<>(ends.near(run.start()));
        near.addAll(ends.near(run.end()));
        return nearest(run, near);
    }

    private static Gap nearest(Trail run, List<Vertex> others) {
        Gap nearest = new Gap(run.start(), run.end());
        for (Vertex other : others) {
            for (Vertex own : List.of(run.start(), run.end())) {
                if (own.distanceTo(other) > 0 && own.distanceTo(other) < nearest.width()) {
                    nearest = new Gap(own, other);
                }
            }
        }
        return nearest;
    }
}
