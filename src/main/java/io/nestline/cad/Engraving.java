package io.nestline.cad;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Trail;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.LineString;

/** Tells engraving from cuts by how the lines are painted, where neither a layer's name nor the user has said. */
final class Engraving {
    /** With more, the colours are a picture's or tell parts apart, and comparing each with all others takes long. */
    private static final int MOST_COLOURS = 16;

    private Engraving() {}

    static void sortOut(Sketch.Group group, Sketch sketch) {
        byFill(group.with(Role.CUT), sketch);
        byColour(group.with(Role.CUT), sketch);
    }

    /** A laser cuts strokes and engraves fills. */
    private static void byFill(List<Line> cuts, Sketch sketch) {
        List<Line> filled = cuts.stream()
                .filter(line -> line.paint.onlyFilled() && !line.given)
                .toList();
        List<Line> stroked = cuts.stream()
                .filter(line -> !line.paint.onlyFilled() || line.given)
                .toList();
        List<Contour> outlines =
                filled.isEmpty() ? List.of() : Chainer.chain(stroked, sketch).loops();
        if (outlines.isEmpty()) {
            return;
        }
        Cover parts = new Cover(outlines, sketch);
        Set<List<Long>> boxes =
                outlines.stream().map(outline -> box(Trail.around(outline))).collect(Collectors.toSet());
        for (Line line : filled) {
            String advice = " To cut it, give " + Sketch.quoted(line.paint.colour()) + " the role cut in \"roles\".";
            if (boxes.contains(box(line.trail))) {
                // Some programs write a shape's fill and its stroke as two shapes.
                line.role = Role.IGNORE;
                sketch.leaveOut("repeated outlines");
            } else if (parts.holds(line.trail)) {
                line.role = Role.MARK;
                sketch.warnOf(
                        "fill on a part",
                        "A shape with only a fill, at " + Sketch.place(line.trail.start())
                                + ", was taken for engraving and is a mark." + advice);
            } else {
                line.role = Role.IGNORE;
                sketch.warnOf(
                        "fill on no part",
                        "A shape with only a fill, at " + Sketch.place(line.trail.start())
                                + ", lies on no stroked outline and was left out." + advice);
            }
        }
    }

    /** In tenths of a millimetre. */
    private static List<Long> box(Trail trail) {
        Bounds box = trail.edges().stream()
                .map(Edge::bounds)
                .reduce(Bounds::including)
                .orElse(new Bounds(0, 0, 0, 0));
        return List.of(
                Math.round(10 * box.minX()),
                Math.round(10 * box.minY()),
                Math.round(10 * box.maxX()),
                Math.round(10 * box.maxY()));
    }

    /** A second colour inside the parts is for holes, which are cut first, unless its lines cannot be holes. */
    private static void byColour(List<Line> cuts, Sketch sketch) {
        Map<String, List<Line>> colours = cuts.stream()
                .collect(Collectors.groupingBy(line -> line.paint.colour(), LinkedHashMap::new, Collectors.toList()));
        if (colours.size() < 2 || colours.size() > MOST_COLOURS) {
            return;
        }
        Map<String, Chainer.Chains> chains = new LinkedHashMap<>();
        Map<String, Cover> covers = new LinkedHashMap<>();
        colours.forEach((colour, lines) -> chains.put(colour, Gaps.close(Chainer.chain(lines, sketch), sketch)));
        chains.forEach((colour, own) -> covers.put(colour, new Cover(own.loops(), sketch)));
        chains.forEach((colour, own) -> {
            List<Line> lines = colours.getOrDefault(colour, List.of());
            boolean inside = lines.stream()
                    .allMatch(line -> !line.given
                            && !Layers.namesHoles(line.layer)
                            && covers.entrySet().stream()
                                    .anyMatch(other -> !other.getKey().equals(colour)
                                            && other.getValue().holds(line.trail)));
            if (inside && cannotBeHoles(own, cuts, lines, sketch)) {
                lines.forEach(line -> line.role = Role.MARK);
                sketch.warn("The lines in " + colour
                        + " lie inside parts of another colour, and are open or cross, so they are marks."
                        + " To cut them, give " + Sketch.quoted(colour) + " the role cut in \"roles\".");
            } else if (inside && !own.loops().isEmpty()) {
                sketch.warnOf(
                        "second colour",
                        "The outlines in " + colour + " lie inside parts of another colour, and are cut."
                                + " If they are engraving, give " + Sketch.quoted(colour)
                                + " the role mark in \"roles\".");
            }
        });
    }

    /** Straight open lines show nothing, as holes often come with their centre marks. */
    private static boolean cannotBeHoles(Chainer.Chains own, List<Line> cuts, List<Line> lines, Sketch sketch) {
        if (own.open().stream().anyMatch(run -> !OpenRuns.isStraight(run) && run.length() > 1)) {
            // An outline may change its colour on the way round.
            Set<Line> these = Set.copyOf(lines);
            List<Line> others =
                    cuts.stream().filter(line -> !these.contains(line)).toList();
            return Chainer.chain(cuts, sketch).open().size()
                    >= Chainer.chain(others, sketch).open().size() + own.open().size();
        }
        List<LineString> rings = new ArrayList<>();
        own.loops()
                .forEach(loop -> rings.add(
                        Jts.ring(loop, Math.max(0.02, 1e-4 * loop.bounds().diagonal()))));
        return Crossings.anyAmong(rings, sketch);
    }
}
