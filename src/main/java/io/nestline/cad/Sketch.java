package io.nestline.cad;

import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lines that a reader has found, in millimetres and sorted by their role, with all that it has to say of them. */
final class Sketch {
    /** Lines that may form parts together. Garment pieces are each a group, as they may lie on top of each other. */
    record Group(List<Line> lines, @Nullable Garment garment) {
        List<Line> with(LineRole role) {
            return lines.stream().filter(line -> line.role == role).toList();
        }
    }

    /** The first warning of a kind, and how many there were. */
    private record Kind(String first, int count) {}

    private static final int MOST_STEPS = 4_000_000;
    private static final int MOST_VERTICES = 400_000;
    private static final double FARTHEST_MILLIMETRES = 1e7;
    private static final int MOST_NAMED = 12;

    private final Drawing.Options options;
    private final List<Group> groups = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final Map<String, LineRole> roles = new HashMap<>();
    private final Map<String, LineRole> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Drawing.Format format;
    private final LongConsumer effort;
    private boolean unitsAreAssumed;
    private Function<String, LineRole> naming = Layers::roleByName;
    private Map<String, LineRole> palette = Map.of();
    private double millimetresPerUnit = 1;
    private Paint paint = Paint.UNKNOWN;
    private long steps;
    private long vertices;

    Sketch(Drawing.Options options, Drawing.Format format, LongConsumer effort) {
        this.effort = effort;
        this.options = options;
        this.format = format;
        given.putAll(options.roles());
        groups.add(new Group(new ArrayList<>(), null));
    }

    Drawing.Format format() {
        return format;
    }

    Drawing.Options options() {
        return options;
    }

    List<Group> groups() {
        return groups;
    }

    void startGroup(Garment garment) {
        groups.add(new Group(new ArrayList<>(), garment));
    }

    void assumeUnits() {
        unitsAreAssumed = true;
    }

    boolean unitsAreAssumed() {
        return unitsAreAssumed;
    }

    void nameLayersBy(Function<String, LineRole> naming) {
        this.naming = naming;
    }

    /** What colours mean to the program that wrote the file. */
    void usePalette(Map<String, LineRole> palette) {
        this.palette = palette;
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

    /** Books work, so that a small file cannot expand without end. */
    void step(long count) {
        effort.accept(count);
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
        Trail trail = Curls.removed(new Trail(points), this);
        if (trail.length() > 100 * FARTHEST_MILLIMETRES) {
            throw new DrawingException(
                    "A line from " + place(trail.start()) + " is kilometres long. Check the units and the arcs.");
        }
        LineRole ofLayer = role(layer);
        LineRole ofColour = given.get(paint.colour());
        boolean layerIsShut = ofLayer == LineRole.IGNORE
                && (given.containsKey(layer) || !options.layers().isEmpty());
        LineRole guessed = ofLayer == LineRole.CUT && !given.containsKey(layer)
                ? palette.getOrDefault(paint.colour(), ofLayer)
                : ofLayer;
        LineRole role = ofColour == null || layerIsShut ? guessed : ofColour;
        seen.add(layer);
        seen.add(paint.colour());
        groups.get(groups.size() - 1)
                .lines
                .add(new Line(
                        layer,
                        paint,
                        trail,
                        role,
                        ofColour != null || given.containsKey(layer),
                        ofLayer == LineRole.MARK));
        if (role == LineRole.IGNORE) {
            leaveOut(ofLayer == LineRole.IGNORE ? "on layer " + quoted(layer) : "in " + paint.colour());
        }
    }

    /** Whether the user gave this layer or colour a role. */
    boolean hasGivenRole(String name) {
        return given.containsKey(name);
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

    LineRole role(String layer) {
        return roles.computeIfAbsent(layer, this::chooseRole);
    }

    private LineRole chooseRole(String layer) {
        LineRole own = given.get(layer);
        if (own != null) {
            return own;
        }
        if (options.layers().isEmpty()) {
            return naming.apply(layer);
        }
        if (options.layers().stream().anyMatch(layer::equalsIgnoreCase)) {
            return LineRole.CUT;
        }
        return naming.apply(layer) == LineRole.MARK ? LineRole.MARK : LineRole.IGNORE;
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

    /** Of one kind, only the first is spelled out, so that a hundred alike do not hide the one that matters. */
    void warnOf(String kind, String warning) {
        kinds.merge(kind, new Kind(warning, 1), (earlier, later) -> new Kind(earlier.first, earlier.count + 1));
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        kinds.values()
                .forEach(kind -> all.add(
                        kind.first + (kind.count == 1 ? "" : " The same goes for " + (kind.count - 1) + " more.")));
        List<String> unused = given.keySet().stream()
                .filter(name -> !seen.contains(name))
                .limit(MOST_NAMED)
                .map(Sketch::quoted)
                .toList();
        if (!unused.isEmpty()) {
            all.add("\"roles\" names " + String.join(", ", unused) + ", but no line has such a layer or colour.");
        }
        if (!leftOut.isEmpty()) {
            all.add("Left out, as nothing to cut: " + leftOutList() + "."
                    + (leftOutList().contains("on layer")
                            ? " To cut such a layer, give it the role cut in \"roles\", or list it in \"layers\" with the others to cut."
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
