package io.nestline.methods.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Jts;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ConvexTest {
    @Test
    void atEveryNoFitVertexThePolygonsTouchAndTheirHullIsThatOfJts() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            // Whole coordinates give many parallel edges and equal abscissas.
            double[] first = points(random);
            double[] second = points(random);
            double[] vertices =
                    Convex.around(first).noFitVertices(Convex.around(second).reflected());
            for (int at = 0; at < vertices.length; at += 2) {
                Geometry fixed = hull(first, 0, 0);
                Geometry moved = hull(second, vertices[at], vertices[at + 1]);

                assertThat(fixed.touches(moved)).isTrue();
                assertThat(Convex.around(first)
                                .with(Convex.around(second), vertices[at], vertices[at + 1])
                                .area())
                        .isCloseTo(fixed.union(moved).convexHull().getArea(), within(1e-9));
            }
        }
    }

    private static double[] points(Random random) {
        return DoubleStream.concat(
                        DoubleStream.of(2, 2, 4, 2, 2, 4), random.ints(8, 0, 7).asDoubleStream())
                .toArray();
    }

    private static Geometry hull(double[] points, double x, double y) {
        Coordinate[] moved = IntStream.range(0, points.length / 2)
                .mapToObj(at -> new Coordinate(points[2 * at] + x, points[2 * at + 1] + y))
                .toArray(Coordinate[]::new);
        return Jts.FACTORY.createMultiPointFromCoords(moved).convexHull();
    }
}
