package io.nestline.geometry.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The fast geometry against JTS. */
class OutlinePropertiesTest {
    private final Direction outwards = new Direction();

    @Test
    void flattenedOutlineCoversItsShapeAndStaysWithinTolerance() {
        for (int seed = 0; seed < 150; seed++) {
            Shape shape = RandomShapes.any(new Random(seed), 100);
            Outline outline = Flattener.flatten(shape, 0.05);
            Polygon polygon = outline.toPolygon();
            for (Contour contour : shape.contours()) {
                for (Edge edge : contour.edges()) {
                    for (double share = 0; share < 1; share += edge.isArc() ? 0.07 : 0.5) {
                        Vertex on = edge.pointAt(share);
                        assertThat(signedDistance(polygon, on.x(), on.y()))
                                .as("seed %d", seed)
                                .isBetween(-0.051, 1e-8);
                    }
                }
            }
            assertThat(outline.bounds().width()).isCloseTo(shape.bounds().width(), within(1e-8));
        }
    }

    @Test
    void simplifiedOutlineIsValidAndCoversTheOriginal() {
        for (int seed = 0; seed < 300; seed++) {
            Outline outline = Flattener.flatten(RandomShapes.any(new Random(seed), 100), 0.02);
            Outline simple = OutwardSimplifier.simplify(outline, 6 + seed % 20, 0);

            assertThat(simple.toPolygon().isValid()).as("seed %d", seed).isTrue();
            assertThat(OverlayNGRobust.overlay(outline.toPolygon(), simple.toPolygon(), OverlayNG.DIFFERENCE)
                            .getArea())
                    .as("seed %d", seed)
                    .isLessThan(1e-8);
        }
    }

    @Test
    void discSimplifiesToItsBudgetAtLittleCost() {
        Outline simple = OutwardSimplifier.simplify(Flattener.flatten(Shape.circle(0, 0, 1), 1e-5), 32, 0);

        assertThat(simple.vertexCount()).isEqualTo(32);
        assertThat(simple.area() / Math.PI).isBetween(1.0, 1.005);
    }

    @Test
    void gridGivesTheExactSignedDistanceAndItsBound() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Outline outline = Flattener.flatten(RandomShapes.any(random, 100), 0.05);
            DistanceGrid grid = new DistanceGrid(outline.segments(), 10, 4 + seed % 30);
            Polygon polygon = outline.toPolygon();
            Bounds box = outline.bounds();
            for (int sample = 0; sample < 60; sample++) {
                double x = box.minX() - 10 + random.nextDouble() * (box.width() + 20);
                double y = box.minY() - 10 + random.nextDouble() * (box.height() + 20);
                double expected = signedDistance(polygon, x, y);

                assertThat(grid.distance(x, y, outwards)).as("seed %d", seed).isCloseTo(expected, within(1e-7));
                assertThat(signedDistance(polygon, x - expected * outwards.x, y - expected * outwards.y))
                        .isCloseTo(0, within(1e-6));
                assertThat(grid.leastDistance(x, y)).isLessThanOrEqualTo(expected);
            }
        }
    }

    @Test
    void distanceToTheNoFitPolygonIsTheDistanceBetweenTheParts() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Outline fixed = Flattener.flatten(RandomShapes.any(random, 100), 0.2);
            Outline moving =
                    seed % 5 == 0 ? fixed : Flattener.flatten(RandomShapes.any(random, seed % 2 == 0 ? 100 : 25), 0.2);
            DistanceGrid grid = new DistanceGrid(NoFitPolygon.boundary(fixed, moving), 5, 16);
            Bounds one = fixed.bounds();
            Bounds other = moving.bounds();
            for (int sample = 0; sample < 25; sample++) {
                double x = one.minX() - other.maxX() + random.nextDouble() * (one.width() + other.width());
                double y = one.minY() - other.maxY() + random.nextDouble() * (one.height() + other.height());
                double apart = fixed.toPolygon()
                        .distance(AffineTransformation.translationInstance(x, y).transform(moving.toPolygon()));

                assertThat(Math.max(0, grid.distance(x, y, outwards)))
                        .as("seed %d", seed)
                        .isCloseTo(apart, within(NoFitPolygon.error(200)));
            }
        }
    }

    @Test
    void noFitPolygonKeepsTheOnePositionAtWhichAPartFillsAHole() {
        Contour window = Shape.rectangle(40, 20).outer();
        Shape frame = new Shape(Shape.circle(20, 10, 50).outer(), List.of(window));
        DistanceGrid grid = new DistanceGrid(
                NoFitPolygon.boundary(Flattener.flatten(frame, 0.1), Flattener.flatten(Shape.rectangle(40, 20), 0.1)),
                5,
                16);

        assertThat(grid.distance(0, 0, outwards)).isPositive();
        assertThat(grid.distance(3, 4, outwards)).isCloseTo(-5, within(1e-5));
    }

    private static double signedDistance(Polygon polygon, double x, double y) {
        Point point = polygon.getFactory().createPoint(new Coordinate(x, y));
        return polygon.getBoundary().distance(point) * (polygon.distance(point) == 0 ? -1 : 1);
    }
}
