package io.nestline.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearanceTest {
    /** A base with a slim post at one end and a block at the other, which holds the largest inscribed disc. */
    private static final Shape HOOK = Shape.polygon(Stream.of(
                    new double[][] {{0, 0}, {50, 0}, {50, 40}, {20, 40}, {20, 10}, {10, 10}, {10, 40}, {0, 40}})
            .map(point -> new Vertex(point[0], point[1]))
            .toList());

    @ParameterizedTest
    @CsvSource({"40, false", "39.99999, false", "40.00001, false", "50, true"})
    void findsTwoPostsThatCoincide(double distance, boolean clear) {
        Part part = new Part("hook", HOOK, 2, Rotations.of(0), true);
        Catalogue catalogue = new Catalogue(
                Order.of("o", List.of(part), List.of(Stock.roll("roll", 100))), new TypeStore(1 << 20).open());
        Orientation[] ways = catalogue.kinds().get(0).orientations();

        assertThat(new Clearance(0, 2 * catalogue.tolerance()).holds(ways[0], ways[1], distance, 0))
                .isEqualTo(clear);
    }
}
