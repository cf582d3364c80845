package io.nestline.toolpath;

import io.nestline.geometry.ArcFitter;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The tool's paths around one part, in the part's own coordinates. The offset is taken on fine chords and fitted with
 * arcs again, which copes with slots and corners that are tighter than the tool, as offsetting edge by edge does not.
 */
final class PartPaths {
    private static final double CHORD_MILLIMETRES = 0.001;
    private static final double FITTING_MILLIMETRES = 0.003;

    private static final double LEAST_FEATURE_AREA = 0.25;

    /** The most that a path is off its true place. */
    static final double ERROR_MILLIMETRES = 0.01;

    final Shape shape;
    final Shape path;

    /** A point in each hole, slot or notch that the tool is too wide for. */
    final List<Vertex> unreached = new ArrayList<>();

    private final IndexedFacetDistance edges;
    private final IndexedPointInAreaLocator solid;
    private final IndexedPointInAreaLocator inside;

    PartPaths(Shape shape, double kerf) {
        this.shape = shape;
        Polygon material = Jts.polygon(shape, CHORD_MILLIMETRES);
        edges = new IndexedFacetDistance(material);
        inside = new IndexedPointInAreaLocator(material);
        solid = new IndexedPointInAreaLocator(material.getFactory().createPolygon(material.getExteriorRing()));
        path = kerf == 0 ? shape : offset(material, kerf / 2);
        if (kerf > 0) {
            findUnreached(shape, kerf / 2);
        }
    }

    /** The tool rounds every inside corner by about a fifth of its radius squared; far more than that is a feature. */
    private void findUnreached(Shape shape, double radius) {
        Polygon material = Jts.polygon(shape, ERROR_MILLIMETRES);
        Geometry left = material.buffer(radius).buffer(-1.05 * radius - ERROR_MILLIMETRES);
        Geometry extra = OverlayNGRobust.overlay(left, material.buffer(ERROR_MILLIMETRES / 10), OverlayNG.DIFFERENCE);
        for (int at = 0; at < extra.getNumGeometries(); at++) {
            if (extra.getGeometryN(at).getArea() > Math.max(radius * radius, LEAST_FEATURE_AREA)) {
                Point place = extra.getGeometryN(at).getInteriorPoint();
                unreached.add(new Vertex(place.getX(), place.getY()));
            }
        }
        shape.holes().stream()
                .filter(hole -> -hole.signedArea() <= Math.max(radius * radius, LEAST_FEATURE_AREA)
                        && hole.bounds().diagonal() < 2.8 * radius)
                .forEach(hole -> unreached.add(hole.vertices().get(0)));
    }

    private static Shape offset(Polygon material, double distance) {
        BufferParameters parameters = new BufferParameters((int)
                Math.max(4, Math.ceil(Math.PI / 2 * Math.sqrt(distance / (8 * CHORD_MILLIMETRES)))));
        parameters.setSimplifyFactor(Math.min(0.01, CHORD_MILLIMETRES / distance));
        Geometry grown = BufferOp.bufferOp(material, distance, parameters);
        Polygon largest = material;
        for (int at = 0; at < grown.getNumGeometries(); at++) {
            if (grown.getGeometryN(at) instanceof Polygon piece && piece.getArea() > largest.getArea()) {
                largest = piece;
            }
        }
        List<Contour> holes = new ArrayList<>();
        for (int at = 0; at < largest.getNumInteriorRing(); at++) {
            if (largest.getInteriorRingN(at).getLength() > 10 * ERROR_MILLIMETRES) {
                holes.add(fitted(largest.getInteriorRingN(at)));
            }
        }
        return new Shape(fitted(largest.getExteriorRing()), holes);
    }

    private static Contour fitted(LineString ring) {
        return new Contour(
                ArcFitter.fit(Jts.vertices(ring), FITTING_MILLIMETRES).vertices());
    }

    boolean isWithin(LineString line, double distance) {
        return edges.isWithinDistance(line, distance);
    }

    boolean covers(Vertex point) {
        return inside.locate(Jts.coordinate(point)) != Location.EXTERIOR;
    }

    /** Whether the point is inside the outer contour, in a hole or not. */
    boolean surrounds(Vertex point) {
        return solid.locate(Jts.coordinate(point)) == Location.INTERIOR;
    }
}
