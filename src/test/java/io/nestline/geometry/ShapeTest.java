package io.nestline.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShapeTest {
    @Test
    void circleHasItsAreaPerimeterAndBox() {
        Shape circle = Shape.circle(3, 4, 2).placed(Pose.turned(90, true));

        assertThat(circle.area()).isCloseTo(4 * Math.PI, within(1e-12));
        assertThat(circle.perimeter()).isCloseTo(4 * Math.PI, within(1e-12));
        assertThat(circle.bounds().minX()).isCloseTo(-6, within(1e-12));
        assertThat(circle.bounds().maxY()).isCloseTo(-1, within(1e-12));
    }

    @Test
    void eitherWindingGivesTheSameShape() {
        Contour tab =
                new Contour(List.of(new Vertex(0, 0), new Vertex(60, 0, 1), new Vertex(60, 30), new Vertex(0, 30)));

        assertThat(new Shape(tab.reversed(), List.of())).isEqualTo(new Shape(tab, List.of()));
        assertThat(tab.signedArea()).isCloseTo(1800 + Math.PI * 225 / 2, within(1e-9));
        assertThat(tab.bounds().maxX()).isCloseTo(75, within(1e-12));
    }

    @Test
    void boxHoldsEveryPointOfAPlacedShapeAndNoMore() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Shape original = RandomShapes.any(random, 10);
            Shape shape = original.placed(new Pose(5, -7, 360 * random.nextDouble(), random.nextBoolean()));
            Vertex first = shape.outer().vertices().get(0);
            Bounds sampled = new Bounds(first.x(), first.y(), first.x(), first.y());
            for (Edge edge : shape.outer().edges()) {
                for (int step = 0; step < 400; step++) {
                    Vertex point = edge.pointAt(step / 400.0);
                    sampled = sampled.including(point.x(), point.y());
                }
            }

            assertThat(shape.area()).isCloseTo(original.area(), within(1e-9));
            assertThat(shape.bounds().width() - sampled.width()).isBetween(-1e-9, 1e-3);
            assertThat(shape.bounds().height() - sampled.height()).isBetween(-1e-9, 1e-3);
        }
    }
}
