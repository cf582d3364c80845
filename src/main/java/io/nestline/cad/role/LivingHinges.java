package io.nestline.cad.role;

import io.nestline.cad.mending.Chains;
import io.nestline.cad.mending.PointIndex;
import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the slits of a living hinge from the other open lines on the parts of a CAD drawing, by their repetition. */
final class LivingHinges {
    private record Direction(int part, int degrees) {}

    /** In tenths of a millimetre. */
    private record Form(int part, long length, long span) {}

    /** With fewer, guides and bend lines would be cut; with more, short hinges would be marked. */
    private static final int LEAST_PARALLEL_LINES = 6;
    /** More than for lines, since lettering and ornament repeat their curves. */
    private static final int LEAST_EQUAL_CURVES = 12;
    /** A curve whose ends are closer than this share of its length may be a hole with a gap. */
    private static final double LEAST_SPAN = 0.1;
    /** Lettering repeats too, but no single letter makes up this much of it. */
    private static final double LEAST_SHARE_OF_CURVES = 0.25;
    /** Gives the field of a flat curve some height. */
    private static final double MARGIN_MILLIMETRES = 0.1;

    private final Map<Direction, Long> parallels;

    /** By part, the area that a pattern of curves takes up, with room for those that the part's edge cuts short. */
    private final Map<Integer, Bounds> fields = new HashMap<>();

    private final Set<Form> patterns = new HashSet<>();
    private final PointIndex<Vertex> endsOfParallels;

    LivingHinges(List<PartStretch> stretches, List<Shape> parts, Sketch sketch) {
        List<PartStretch> inner = stretches.stream()
                .filter(stretch -> stretch.endsOnEdge() < 2 && !stretch.meetsHole())
                .toList();
        parallels = inner.stream()
                .filter(stretch -> Chains.isStraight(stretch.trail()))
                .collect(Collectors.groupingBy(LivingHinges::direction, Collectors.counting()));
        List<Trail> slits =
                inner.stream().filter(this::isParallel).map(PartStretch::trail).toList();
        endsOfParallels = PointIndex.ofEnds(slits, 1e-3, sketch);
        Map<Form, List<Trail>> curves = new HashMap<>();
        Map<Integer, Double> lengths = new HashMap<>();
        for (PartStretch stretch : inner) {
            if (!Chains.isStraight(stretch.trail()) && isWide(stretch.trail())) {
                curves.computeIfAbsent(form(stretch), first -> new ArrayList<>())
                        .add(stretch.trail());
                lengths.merge(stretch.part(), stretch.trail().length(), Double::sum);
            }
        }
        curves.forEach((form, equal) -> {
            double length = equal.size() * equal.get(0).length();
            if (equal.size() >= LEAST_EQUAL_CURVES
                    && length >= LEAST_SHARE_OF_CURVES * lengths.getOrDefault(form.part, 0.0)
                    && length >= parts.get(form.part).outer().length()) {
                patterns.add(form);
                equal.forEach(curve -> fields.merge(form.part, withRoom(curve.bounds()), Bounds::including));
            }
        });
    }

    /** A slit may fork at its ends. */
    boolean has(PartStretch stretch) {
        return isInPattern(stretch)
                || isParallel(stretch)
                || stretch.trail().vertices().stream()
                        .anyMatch(corner -> !endsOfParallels.near(corner).isEmpty());
    }

    /** The curves of a pattern often end close to each other, which is then no gap in a hole. */
    boolean isInPattern(PartStretch stretch) {
        Bounds field = fields.get(stretch.part());
        return field != null
                && (patterns.contains(form(stretch))
                        || (isWide(stretch.trail())
                                && field.contains(stretch.trail().bounds())));
    }

    private boolean isParallel(PartStretch stretch) {
        return Chains.isStraight(stretch.trail())
                && parallels.getOrDefault(direction(stretch), 0L) >= LEAST_PARALLEL_LINES;
    }

    private static boolean isWide(Trail trail) {
        return span(trail) >= LEAST_SPAN * trail.length();
    }

    private static double span(Trail trail) {
        return trail.start().distanceTo(trail.end());
    }

    private static Form form(PartStretch stretch) {
        return new Form(
                stretch.part(), Math.round(10 * stretch.trail().length()), Math.round(10 * span(stretch.trail())));
    }

    private static Direction direction(PartStretch stretch) {
        Trail line = stretch.trail();
        double degrees = Math.toDegrees(line.start().headingTo(line.end()));
        return new Direction(stretch.part(), Math.floorMod(Math.round(degrees), 180));
    }

    private static Bounds withRoom(Bounds curve) {
        double alongX = curve.width() + MARGIN_MILLIMETRES;
        double alongY = curve.height() + MARGIN_MILLIMETRES;
        return new Bounds(curve.minX() - alongX, curve.minY() - alongY, curve.maxX() + alongX, curve.maxY() + alongY);
    }
}
