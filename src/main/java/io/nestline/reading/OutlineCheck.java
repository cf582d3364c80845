package io.nestline.reading;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Vertex;
import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Refuses contours that do not bound one piece of material. Drawings often touch themselves in a point or cross by a
 * rounding error, so a defect counts only if the area that it puts in doubt is more than a speck.
 */
final class OutlineCheck {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Shared among the arcs of a shape: more follow them closer, and make the check slower. */
    private static final int MOST_ARC_POINTS = 200_000;

    /** Checking a point costs far less than drawing one. */
    private static final int POINTS_PER_STEP = 10;

    private final double tolerance;
    private final List<Contour> contours;
    private final List<Field> fields;
    private final long mostSteps;

    /** The outer contour comes first, and each has its field. */
    OutlineCheck(double tolerance, List<Contour> contours, List<Field> fields) {
        this.tolerance = tolerance;
        this.contours = contours;
        this.fields = fields;
        long arcs = contours.stream()
                .flatMap(contour -> contour.vertices().stream())
                .filter(vertex -> vertex.bulge() != 0)
                .count();
        this.mostSteps = Math.max(8, Math.min(2048, MOST_ARC_POINTS / (arcs + 1)));
    }

    void run(LongConsumer effort) {
        int errorsBefore = fields.get(0).errorsSoFar();
        LinearRing[] rings = contours.stream().map(this::flatten).toArray(LinearRing[]::new);
        effort.accept(Stream.of(rings).mapToLong(LinearRing::getNumPoints).sum() / POINTS_PER_STEP);
        List<Geometry> regions = new ArrayList<>();
        for (int index = 0; index < rings.length; index++) {
            regions.add(region(rings[index], fields.get(index)));
        }
        if (rings.length == 1 || fields.get(0).errorsSoFar() > errorsBefore) {
            return;
        }
        Polygon whole = GEOMETRY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
        if (!IsValidOp.isValid(whole)) {
            checkHoles(regions);
        }
        if (fields.get(0).errorsSoFar() == errorsBefore && whole.getArea() <= tolerance * whole.getLength() / 2) {
            fields.get(1).refuse("The holes leave the part no area. Is the outer contour repeated as a hole?");
        }
    }

    private Geometry region(LinearRing ring, Field field) {
        Polygon polygon = GEOMETRY.createPolygon(ring);
        TopologyValidationError defect = new IsValidOp(polygon).getValidationError();
        Geometry region = defect == null ? polygon : repaired(polygon);
        if (defect != null && Math.abs(region.getArea() - polygon.getArea()) > speck(region)) {
            field.refuse("This outline crosses itself at " + place(defect.getCoordinate())
                    + ". Check the order of the vertices and the signs of the bulges.");
        } else if (polygon.getArea() <= tolerance * polygon.getLength() / 2) {
            field.refuse("This outline has no area: it is thinner than 0.001 mm. Check its vertices and the units.");
        }
        return region;
    }

    /** Empty if it is beyond repair, which puts all of its area in doubt. */
    private static Geometry repaired(Polygon polygon) {
        try {
            return GeometryFixer.fix(polygon);
        } catch (TopologyException beyondRepair) {
            return GEOMETRY.createPolygon();
        }
    }

    private void checkHoles(List<Geometry> regions) {
        for (int index = 1; index < regions.size(); index++) {
            Geometry hole = regions.get(index);
            Geometry outside = OverlayNGRobust.overlay(hole, regions.get(0), OverlayNG.DIFFERENCE);
            if (outside.getArea() > Math.min(speck(hole), hole.getArea() / 2)) {
                String how = outside.getArea() > hole.getArea() * 0.999 ? "lies outside" : "crosses";
                fields.get(index)
                        .refuse("This hole " + how + " the outer contour near " + place(outside.getCoordinate())
                                + ". Holes use the same coordinates as the outer contour.");
            }
            for (int other = 1; other < index; other++) {
                if (hole.getEnvelopeInternal().intersects(regions.get(other).getEnvelopeInternal())) {
                    Geometry shared = OverlayNGRobust.overlay(hole, regions.get(other), OverlayNG.INTERSECTION);
                    if (shared.getArea() > speck(hole)) {
                        fields.get(index)
                                .refuse("This hole overlaps holes[" + (other - 1) + "] near "
                                        + place(shared.getCoordinate()) + ". Join them into one.");
                        break;
                    }
                }
            }
        }
    }

    /** A strip as wide as the tolerance and a tenth as long as the region is across. */
    private double speck(Geometry region) {
        return tolerance * Math.sqrt(region.getArea()) / 10;
    }

    private LinearRing flatten(Contour contour) {
        List<Coordinate> points = new ArrayList<>();
        for (Edge edge : contour.edges()) {
            points.add(new Coordinate(edge.start().x(), edge.start().y()));
            if (edge.isArc()) {
                double needed = edge.chordsWithin(tolerance);
                long steps = Math.min(mostSteps, Math.max(4, (long) Math.ceil(needed)));
                for (int step = 1; step < steps; step++) {
                    Vertex point = edge.pointAt(step / (double) steps);
                    points.add(new Coordinate(point.x(), point.y()));
                }
            }
        }
        do {
            points.add(points.get(0));
        } while (points.size() < 4);
        return GEOMETRY.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private static String place(Coordinate point) {
        return "(" + Wording.number(Math.rint(point.x * 1e4) / 1e4) + ", "
                + Wording.number(Math.rint(point.y * 1e4) / 1e4) + ")";
    }
}
