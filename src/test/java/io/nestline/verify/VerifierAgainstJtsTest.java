package io.nestline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Slides random parts into contact, by JTS on finely flattened outlines, and compares verdicts either side of it. */
class VerifierAgainstJtsTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double FLATNESS = 0.0001;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void agreesNearContactAndFarFromIt(double spacing) {
        Random random = new Random(11);
        int passed = 0;
        int failed = 0;
        for (int round = 0; round < 40; round++) {
            Shape first = randomShape(random);
            Shape second = randomShape(random);
            Pose fixed = new Pose(200, 200, random.nextDouble(360), random.nextBoolean());
            Pose turned = new Pose(200, 200, random.nextDouble(360), random.nextBoolean());
            Geometry still = flatten(first.placed(fixed));
            Geometry sliding = flatten(second.placed(turned));
            double contact = contact(still, sliding, spacing);
            for (double shift :
                    new double[] {contact + 0.0005, contact, contact - 0.006, contact - 0.05, random.nextDouble(contact)
                    }) {
                Geometry moved = shifted(sliding, shift);
                List<Fault.Kind> faults = VerifierTest.pair(
                        spacing,
                        first,
                        fixed,
                        second,
                        new Pose(200 + shift, 200, turned.rotationDegrees(), turned.mirrored()));
                if (!isOffBy(0.0006, still, moved, spacing)) {
                    assertThat(faults).as("round %s, shift %s", round, shift).isEmpty();
                    passed++;
                } else if (isOffBy(0.0016, still, moved, spacing)) {
                    assertThat(faults).as("round %s, shift %s", round, shift).hasSize(1);
                    failed++;
                }
            }
        }
        assertThat(List.of(passed, failed)).allMatch(count -> count >= 70);
    }

    private static boolean isOffBy(double amount, Geometry first, Geometry second, double spacing) {
        return spacing > 0
                ? isWithin(first, second, spacing - amount)
                : first.buffer(-amount).intersects(second)
                        || second.buffer(-amount).intersects(first);
    }

    private static boolean isWithin(Geometry first, Geometry second, double distance) {
        return first.intersects(second) || IndexedFacetDistance.distance(first, second) < distance;
    }

    private static double contact(Geometry still, Geometry sliding, double spacing) {
        double near = 0;
        double far = 40;
        while (far - near > 0.0001) {
            double middle = (near + far) / 2;
            if (isWithin(still, shifted(sliding, middle), spacing)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    private static Geometry shifted(Geometry geometry, double shift) {
        return AffineTransformation.translationInstance(shift, 0).transform(geometry);
    }

    /** A star with some curved sides, and now and then a hole. */
    private static Shape randomShape(Random random) {
        while (true) {
            int corners = random.nextInt(3, 12);
            List<Vertex> vertices = new ArrayList<>();
            for (int corner = 0; corner < corners; corner++) {
                double angle = 2 * Math.PI * (corner + random.nextDouble(0.7)) / corners;
                double radius = random.nextDouble(2, 10);
                double bulge = random.nextInt(3) == 0 ? random.nextDouble(-0.6, 1.3) : 0;
                vertices.add(new Vertex(radius * Math.cos(angle), radius * Math.sin(angle), bulge));
            }
            List<Contour> holes =
                    random.nextBoolean() ? List.of(Shape.circle(1, 0, 0.8).outer()) : List.of();
            Shape shape = new Shape(new Contour(vertices), holes);
            Geometry flat = flatten(shape);
            if (flat.isValid() && flat.contains(GEOMETRY.createPoint(new Coordinate(0, 0)))) {
                return shape;
            }
        }
    }

    private static Geometry flatten(Shape shape) {
        return GEOMETRY.createPolygon(
                ring(shape.outer()),
                shape.holes().stream().map(VerifierAgainstJtsTest::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(Contour contour) {
        List<Coordinate> points = new ArrayList<>();
        for (Edge edge : contour.edges()) {
            int steps = edge.isArc()
                    ? 1 + (int) (Math.abs(edge.sweepRadians()) * Math.sqrt(edge.radius() / (8 * FLATNESS)))
                    : 1;
            for (int step = 0; step < steps; step++) {
                Vertex point = edge.pointAt(step / (double) steps);
                points.add(new Coordinate(point.x(), point.y()));
            }
        }
        points.add(points.get(0));
        return GEOMETRY.createLinearRing(points.toArray(Coordinate[]::new));
    }
}
