package io.nestline.toolpath;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.model.Layout;
import io.nestline.model.Mark;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.index.strtree.STRtree;

/** Writes the programs for the layouts of one order: marks first, then each part after its slits, its holes and what lies in them. */
public final class Programmer {
    private static final int MOST_WARNINGS = 20;

    private final Machine machine;
    private final double scale;
    private final Map<String, List<Mark>> marks;
    private final Map<String, PartPaths> paths = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The marks are by part id. Most of the work is done here, once for each part. */
    public Programmer(Order order, Map<String, List<Mark>> marks, Machine machine) {
        this.machine = machine;
        this.marks = marks;
        scale = order.units().millimetres();
        for (Part part : order.parts()) {
            PartPaths own = new PartPaths(part.shape().scaled(scale), machine.kerf());
            paths.put(part.id(), own);
            if (!own.unreached.isEmpty()) {
                warn(String.format(
                        Locale.ROOT,
                        "The G-code leaves holes or slots of %s uncut, as they are narrower than the kerf of %s mm: %d in all, one at (%.1f, %.1f) mm of its drawing.",
                        part.id(),
                        machine.kerf(),
                        own.unreached.size(),
                        own.unreached.get(0).x(),
                        own.unreached.get(0).y()));
            }
            if (machine.markOn().isBlank()
                    && !marks.getOrDefault(part.id(), List.of()).stream().allMatch(Mark::slit)) {
                warn("The G-code leaves out the marks, as the machine " + machine.name() + " has no mark-on setting.");
            }
        }
    }

    /** What the programs written so far do otherwise than a reader would assume. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Program write(String layoutId, Layout layout) {
        Gcode gcode = new Gcode(machine, layoutId);
        List<Copy> copies = new ArrayList<>();
        List<Trail> lines = new ArrayList<>();
        STRtree index = new STRtree();
        for (Placement placement : layout.placements()) {
            String id = placement.part().id();
            Pose given = placement.pose();
            Pose pose = new Pose(scale * given.x(), scale * given.y(), given.rotationDegrees(), given.mirrored());
            Copy copy = new Copy(id, Objects.requireNonNull(paths.get(id)), pose);
            copies.add(copy);
            index.insert(copy.box, copy);
            // A bend's extent shows how far the metal deforms; it is for the drawing, not for the sheet.
            marks.getOrDefault(id, List.of()).stream()
                    .filter(mark -> !mark.slit()
                            && !machine.markOn().isBlank()
                            && !mark.layer().toLowerCase(Locale.ROOT).contains("extent"))
                    .forEach(mark -> lines.add(mark.trail().scaled(scale).placed(pose)));
        }
        Tour.of(lines, Trail::start, gcode.position()).forEach(gcode::mark);
        Shape stock = layout.stockOutline().scaled(scale);
        cut(outermost(copies, index), new LeadIns(machine, index, stock), gcode);
        return gcode.end();
    }

    /** Files every other copy under the smallest one that surrounds it. */
    private static List<Copy> outermost(List<Copy> copies, STRtree index) {
        List<Copy> outermost = new ArrayList<>();
        for (Copy copy : copies) {
            Copy host = null;
            for (Object found : index.query(copy.box)) {
                if (found instanceof Copy other
                        && other.holds(copy)
                        && (host == null || other.box.getArea() < host.box.getArea())) {
                    host = other;
                }
            }
            (host == null ? outermost : host.guests).add(copy);
        }
        return outermost;
    }

    private void cut(List<Copy> copies, LeadIns leadIns, Gcode gcode) {
        for (Copy copy : Tour.of(copies, Copy::centre, gcode.position())) {
            cut(copy.guests, leadIns, gcode);
            gcode.comment("part", copy.id);
            List<Trail> slits = marks.getOrDefault(copy.id, List.of()).stream()
                    .filter(Mark::slit)
                    .map(slit -> slit.trail().scaled(scale).placed(copy.pose))
                    .toList();
            Tour.of(slits, Trail::start, gcode.position()).forEach(gcode::slit);
            Shape path = copy.paths.path.placed(copy.pose);
            List<Contour> contours = new ArrayList<>(
                    Tour.of(path.holes(), hole -> hole.vertices().get(0), gcode.position()));
            contours.add(path.outer());
            for (Contour contour : contours) {
                LeadIns.Entry entry = leadIns.enter(contour.reversed(), gcode.position());
                if (machine.leadIn() > 0
                        && entry.pierce().distanceTo(entry.loop().start()) == 0) {
                    warn(
                            "Some cuts of " + copy.id
                                    + " start on the outline, as there is no room for a lead-in. More spacing or margin may help.");
                }
                gcode.cut(entry);
            }
        }
    }

    private void warn(String warning) {
        if (warnings.size() <= MOST_WARNINGS) {
            warnings.add(
                    warnings.size() < MOST_WARNINGS ? warning : "Further warnings about the G-code are not listed.");
        }
    }
}
