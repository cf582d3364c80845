package io.nestline.cad;

import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Makes parts of a sketch's lines. */
final class Assembler {
    private static final double SUSPECT_LARGE_MILLIMETRES = 3000;
    private static final double ABSURD_MILLIMETRES = 30_000;
    private static final double SUSPECT_SMALL_MILLIMETRES = 15;

    private final Sketch sketch;
    private final Faults faults = new Faults();

    Assembler(Sketch sketch) {
        this.sketch = sketch;
    }

    Drawing assemble() {
        List<Drawing.Piece> parts = new ArrayList<>();
        sketch.groups().forEach(group -> parts.addAll(pieces(group)));
        parts.sort(Comparator.comparingDouble(part -> (float) -part.shape().area()));
        if (parts.isEmpty() && faults.defects.isEmpty()) {
            String layers = sketch.layerList();
            String found = sketch.leftOutList().isEmpty() ? "" : " It has only: " + sketch.leftOutList() + ".";
            faults.refuse(
                    "The drawing holds no closed outline to cut." + found
                            + (layers.isEmpty()
                                    ? " Draw the outline with lines and curves, and turn any text into paths."
                                    : layers.equals("\"\"")
                                            ? " Close the outline."
                                            : " Close the outline, or choose its layer with \"layers\" from " + layers
                                                    + "."),
                    null);
        }
        checkSize(parts);
        parts.forEach(part -> Frames.warnOfUnnamed(part.shape(), sketch));
        return new Drawing(
                List.copyOf(parts),
                List.copyOf(faults.strays),
                List.copyOf(faults.defects),
                sketch.warnings(),
                uses(line -> line.layer),
                uses(line -> line.paint.colour()));
    }

    private List<Drawing.Piece> pieces(Sketch.Group group) {
        if (group.garment() == null) {
            Frames.leaveOut(group, sketch);
            PitchCircles.leaveOut(group, sketch);
            Engraving.sortOut(group, sketch);
        }
        List<Line> cuts = group.with(LineRole.CUT);
        LineIndex index = new LineIndex(cuts, sketch);
        Chains closed = Overdraws.close(Tees.chain(cuts, index, sketch), cuts, sketch);
        Chains chains = Lettering.leaveOut(Scraps.leaveOut(closed, sketch), index, sketch);
        report(chains);
        Blanks blanks = new Blanks(new Outlines(index, faults, sketch).shapes(chains.loops()), sketch);
        group.with(LineRole.MARK).forEach(line -> blanks.attach(line.mark()));
        group.with(LineRole.MARK).stream()
                .filter(line -> !line.given)
                .map(line -> line.layer)
                .distinct()
                .filter(Layers::namesPocket)
                .forEach(
                        layer -> sketch.warnOf(
                                "pocket",
                                "The layer " + Sketch.quoted(layer)
                                        + " names a pocket, which is not cut through. Its outlines travel as marks, and the G-code does not clear them."));
        new OpenRuns(chains.open(), index, blanks, faults, sketch).judge();
        Garment garment = group.garment();
        return garment == null ? blanks.pieces() : garment.applyTo(blanks.pieces(), group.lines(), sketch);
    }

    private void report(Chains chains) {
        for (int edge = 0; edge < chains.repeatedEdges(); edge++) {
            sketch.leaveOut("repeated edges");
        }
        chains.forks()
                .forEach(place -> sketch.warnOf(
                        "fork",
                        "Three or more edges meet at " + Sketch.place(place)
                                + ". Each area that they enclose is read on its own; check that this is meant."));
        chains.gaps()
                .forEach(gap -> sketch.warnOf(
                        "gap",
                        "A gap of " + Sketch.number(gap.width(), 3) + " mm at " + Sketch.place(gap.place())
                                + " was closed, as it is tiny for its outline, or a holding tab."));
    }

    private List<Drawing.Use> uses(Function<Line, String> name) {
        Map<String, Map<LineRole, Integer>> counts = new TreeMap<>();
        sketch.groups().stream()
                .flatMap(group -> group.lines().stream())
                .filter(line -> !name.apply(line).isEmpty())
                .forEach(line -> counts.computeIfAbsent(name.apply(line), first -> new EnumMap<>(LineRole.class))
                        .merge(line.role, 1, Integer::sum));
        List<Drawing.Use> uses = new ArrayList<>();
        counts.forEach((key, roles) -> roles.forEach((role, lines) -> uses.add(new Drawing.Use(key, role, lines))));
        return List.copyOf(uses);
    }

    private void checkSize(List<Drawing.Piece> parts) {
        double longest = 0;
        for (Drawing.Piece part : parts) {
            Bounds bounds = part.shape().bounds();
            longest = Math.max(longest, Math.max(bounds.width(), bounds.height()));
        }
        if (longest > ABSURD_MILLIMETRES) {
            sketch.warn("The largest part is " + Sketch.number(longest / 1000, 4)
                    + " m long. If that is wrong, give \"units\".");
        }
        boolean inches = Math.abs(sketch.millimetresPerUnit() - 25.4) < 1e-6;
        if (sketch.unitsAreAssumed()) {
            double drawn = longest / sketch.millimetresPerUnit();
            sketch.warn("The drawing states no units, so "
                    + sketch.options().fallback().symbol()
                    + " were assumed: the largest part is " + Sketch.number(longest, 5) + " mm long. If it should be "
                    + Sketch.number(inches ? drawn : drawn * 25.4, 5) + " mm, give \"units\": \""
                    + (inches ? "mm" : "in") + "\".");
            return;
        }
        boolean tooLarge = inches && longest > SUSPECT_LARGE_MILLIMETRES;
        if (sketch.options().units() == null
                && (tooLarge || (!inches && longest > 0 && longest < SUSPECT_SMALL_MILLIMETRES))) {
            sketch.warn("The largest part is " + Sketch.number(longest, 4)
                    + " mm long, which may be off by 25.4. If it should be "
                    + Sketch.number(tooLarge ? longest / 25.4 : longest * 25.4, 4) + " mm, give \"units\": \""
                    + (tooLarge ? "mm" : "in") + "\".");
        }
    }
}
