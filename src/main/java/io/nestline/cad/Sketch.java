package io.nestline.cad;

import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Mark;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The lines that a reader has found, in millimetres and sorted by their role, with all that it has to say of them. */
final class Sketch {
    /** Lines that may form parts together. Garment pieces are each a group, as they may lie on top of each other. */
    record Group(List<Trail> cuts, List<Mark> marks) {}

    private static final int MOST_STEPS = 4_000_000;
    private static final int MOST_VERTICES = 400_000;
    private static final double FARTHEST_MILLIMETRES = 1e7;
    private static final int MOST_NAMED = 12;

    private final Drawing.Options options;
    private final List<Group> groups = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final Map<String, Layers.Role> roles = new HashMap<>();
    private Function<String, Layers.Role> naming = Layers::roleByName;
    private double millimetresPerUnit = 1;
    private Paint paint = Paint.UNKNOWN;
    private long steps;
    private long vertices;

    Sketch(Drawing.Options options) {
        this.options = options;
        startGroup();
    }

    Drawing.Options options() {
        return options;
    }

    List<Group> groups() {
        return groups;
    }

    void startGroup() {
        groups.add(new Group(new ArrayList<>(), new ArrayList<>()));
    }

    void nameLayersBy(Function<String, Layers.Role> naming) {
        this.naming = naming;
    }

    double millimetresPerUnit() {
        return millimetresPerUnit;
    }

    void setMillimetresPerUnit(double millimetres) {
        millimetresPerUnit = millimetres;
    }

    /** Says how the lines that are added from now on are shown. */
    void paintWith(Paint paint) {
        this.paint = paint;
    }

    Paint paint() {
        return paint;
    }

    /** Books work, so that a small file cannot expand without end. */
    void step(long count) {
        steps += count;
        if (steps > MOST_STEPS || vertices > MOST_VERTICES) {
            throw new DrawingException(
                    "The drawing is too large: with its blocks and curves expanded, it passes the limit of "
                            + MOST_VERTICES + " vertices or " + MOST_STEPS
                            + " steps. Split it, or remove what is not cut.");
        }
    }

    void add(String layer, List<Vertex> points) {
        vertices += points.size();
        step(points.size());
        points.forEach(Sketch::requireSane);
        if (points.size() < 2) {
            return;
        }
        Trail trail = new Trail(points);
        if (trail.length() > 100 * FARTHEST_MILLIMETRES) {
            throw new DrawingException(
                    "A line from " + place(trail.start()) + " is kilometres long. Check the units and the arcs.");
        }
        Group group = groups.get(groups.size() - 1);
        switch (role(layer)) {
            case CUT -> group.cuts.add(trail);
            case MARK -> group.marks.add(new Mark(layer, trail));
            case NOTE -> leaveOut("on layer " + quoted(layer));
        }
    }

    static void requireSane(Vertex point) {
        if (!(Math.abs(point.x()) <= FARTHEST_MILLIMETRES
                && Math.abs(point.y()) <= FARTHEST_MILLIMETRES
                && Math.abs(point.bulge()) <= 1e6)) {
            throw new DrawingException(
                    "The point " + place(point)
                            + " is over 10 km from the origin, or on an impossible arc. Check the units, or move the drawing to the origin.");
        }
    }

    Layers.Role role(String layer) {
        return roles.computeIfAbsent(layer, this::chooseRole);
    }

    private Layers.Role chooseRole(String layer) {
        if (options.layers().isEmpty()) {
            return naming.apply(layer);
        }
        if (options.layers().stream().anyMatch(layer::equalsIgnoreCase)) {
            return Layers.Role.CUT;
        }
        return naming.apply(layer) == Layers.Role.MARK ? Layers.Role.MARK : Layers.Role.NOTE;
    }

    /** Counts something that is not read, such as "TEXT". */
    void leaveOut(String what) {
        leftOut.merge(leftOut.size() < MOST_NAMED || leftOut.containsKey(what) ? what : "others", 1, Integer::sum);
    }

    void warn(String warning) {
        if (warnings.size() <= 2 * MOST_NAMED) {
            warnings.add(warnings.size() < 2 * MOST_NAMED ? warning : "Further warnings are not listed.");
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!leftOut.isEmpty()) {
            all.add("Left out, as nothing to cut: " + leftOutList() + "."
                    + (leftOutList().contains("on layer")
                            ? " To cut such a layer, list it in \"layers\" with the others to cut."
                            : ""));
        }
        return all;
    }

    String leftOutList() {
        return leftOut.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    /** The layers that have lines. */
    String layerList() {
        return roles.keySet().stream()
                .sorted()
                .limit(MOST_NAMED)
                .map(Sketch::quoted)
                .collect(Collectors.joining(", "));
    }

    static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }

    static String place(Vertex point) {
        return "(" + number(Math.rint(point.x() * 1e3) / 1e3, 9) + ", " + number(Math.rint(point.y() * 1e3) / 1e3, 9)
                + ") mm";
    }

    static String number(double value, int digits) {
        return Math.abs(value) < 1e12
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
