package io.nestline.toolpath;

import io.nestline.geometry.ArcFitter;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The tool's paths around one part, in the part's own coordinates. The offset is taken on fine chords and fitted with
 * arcs again, which copes with slots and corners that are tighter than the tool, as offsetting edge by edge does not.
 */
final class PartPaths {
    /** A hole's path, or only its centre if it is as wide as the tool. */
    record Hole(Vertex centre, @Nullable Contour path, EnclosedArea slug) {}

    /** The most that a path is off its true place. */
    static final double ERROR_MILLIMETRES = 0.01;

    private static final double CHORD_MILLIMETRES = 0.001;
    private static final double FITTING_MILLIMETRES = 0.003;

    /** The offset falls short by this much, so that a slot exactly as wide as the tool keeps a path. */
    private static final double PLAY_MILLIMETRES = 0.002;

    /** A hole this much narrower or wider in radius than the tool is still drilled. */
    private static final double DRILL_UNDER_MILLIMETRES = 0.05;

    private static final double DRILL_OVER_MILLIMETRES = 0.02;

    final Shape shape;
    final EnclosedArea silhouette;

    /** With the part on its left, as have the holes' paths. */
    final Contour outline;

    /** In the order of a short way through them. */
    final List<Hole> holes;

    final List<Trail> slits;
    final List<Trail> marks;

    private final double radius;
    private final IndexedFacetDistance edges;
    private final IndexedPointInAreaLocator inside;

    PartPaths(Shape shape, List<Mark> lines, double kerf) {
        this.shape = shape;
        radius = kerf / 2;
        Polygon material = Jts.polygon(shape, FITTING_MILLIMETRES);
        edges = new IndexedFacetDistance(material);
        inside = new IndexedPointInAreaLocator(material);
        silhouette = new EnclosedArea(shape.outer(), radius);
        List<Hole> found = new ArrayList<>();
        if (radius <= 2 * PLAY_MILLIMETRES) {
            outline = shape.outer();
            shape.holes().forEach(hole -> found.add(hole(hole)));
        } else {
            Map<Boolean, List<Contour>> drilled =
                    shape.holes().stream().collect(Collectors.partitioningBy(this::isAsWideAsTheTool));
            drilled.getOrDefault(true, List.of())
                    .forEach(hole -> found.add(new Hole(centre(hole), null, new EnclosedArea(hole, 0))));
            Polygon grown = offset(new Shape(shape.outer(), drilled.getOrDefault(false, List.of())));
            outline = fitted(grown.getExteriorRing(), true);
            for (int at = 0; at < grown.getNumInteriorRing(); at++) {
                holeAlong(grown.getInteriorRingN(at)).ifPresent(found::add);
            }
        }
        holes = Tour.of(found, Hole::centre, outline.vertices().get(0));
        slits = trails(lines, Mark::slit);
        // A bend's extent shows how far the metal deforms; it is for the drawing, not for the sheet.
        marks = trails(
                lines,
                mark -> !mark.slit() && !mark.layer().toLowerCase(Locale.ROOT).contains("extent"));
    }

    private static List<Trail> trails(List<Mark> lines, Predicate<Mark> wanted) {
        List<Trail> trails = lines.stream()
                .filter(wanted)
                .map(Mark::trail)
                .filter(trail -> trail.length() > 2 * ERROR_MILLIMETRES)
                .toList();
        return Tour.of(trails, Trail::start, new Vertex(0, 0));
    }

    private boolean isAsWideAsTheTool(Contour hole) {
        Bounds box = hole.bounds();
        if (radius <= DRILL_UNDER_MILLIMETRES
                || Math.max(box.width(), box.height()) > 2 * (radius + DRILL_OVER_MILLIMETRES)) {
            return false;
        }
        return clearance(centre(hole)) >= radius - DRILL_UNDER_MILLIMETRES;
    }

    private Optional<Hole> holeAlong(LinearRing ring) {
        // The buffer can turn a hole that is too narrow inside out, instead of closing it.
        if (clearance(Jts.vertices(ring).get(0)) < radius - 2.5 * ERROR_MILLIMETRES) {
            return Optional.empty();
        }
        if (ring.getEnvelopeInternal().getDiameter() > 2 * DRILL_OVER_MILLIMETRES) {
            return Optional.of(hole(fitted(ring, false)));
        }
        Coordinate centre = ring.getEnvelopeInternal().centre();
        return Optional.of(new Hole(
                new Vertex(centre.x, centre.y),
                null,
                new EnclosedArea(Shape.circle(centre.x, centre.y, radius).outer(), 0)));
    }

    private static Hole hole(Contour path) {
        return new Hole(centre(path), path, new EnclosedArea(path, 0));
    }

    private static Vertex centre(Contour contour) {
        Bounds box = contour.bounds();
        return new Vertex((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    }

    private Polygon offset(Shape source) {
        double distance = radius - PLAY_MILLIMETRES;
        BufferParameters parameters = new BufferParameters((int)
                Math.max(4, Math.ceil(Math.PI / 2 * Math.sqrt(distance / (8 * CHORD_MILLIMETRES)))));
        parameters.setSimplifyFactor(Math.min(0.01, CHORD_MILLIMETRES / distance));
        Polygon material = Jts.polygon(source, CHORD_MILLIMETRES);
        // Drawings have spikes and slight crossings, which the buffer of an area overlooks and that of its edges does
        // not.
        Geometry grown = material.isValid()
                ? BufferOp.bufferOp(material, distance, parameters)
                : grownEdgeByEdge(material, distance, parameters);
        return Jts.largest(grown)
                .filter(piece -> piece.getArea() > material.getArea())
                .orElse(material);
    }

    private static Geometry grownEdgeByEdge(Polygon area, double distance, BufferParameters parameters) {
        List<Geometry> pieces = new ArrayList<>(List.of(GeometryFixer.fix(area).buffer(0)));
        Geometry rings = area.getBoundary();
        for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
            Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
            for (int at = 1; at < points.length; at++) {
                pieces.add(BufferOp.bufferOp(
                        Jts.FACTORY.createLineString(Arrays.copyOfRange(points, at - 1, at + 1)),
                        distance,
                        parameters));
            }
        }
        return OverlayNGRobust.union(pieces);
    }

    private static Contour fitted(LinearRing ring, boolean counterClockwise) {
        LinearRing turned = Orientation.isCCWArea(ring.getCoordinates()) == counterClockwise ? ring : ring.reverse();
        return new Contour(
                ArcFitter.fit(Jts.vertices(turned), FITTING_MILLIMETRES).vertices());
    }

    double clearance(Vertex point) {
        Coordinate place = Jts.coordinate(point);
        return inside.locate(place) == Location.EXTERIOR ? edges.distance(Jts.FACTORY.createPoint(place)) : 0;
    }

    boolean isWithin(LineString line, double distance) {
        return edges.isWithinDistance(line, distance);
    }
}
