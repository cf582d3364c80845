package io.nestline.bench;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The orders that the experiments run on: two whose measures are published, and three made up where none are. */
public final class PaperOrders {
    private PaperOrders() {}

    /** Burke and Kendall's 13 rectangles, which fill 80 by 140 exactly. The measures are ESICUP's (CC0). */
    public static Order kendall() {
        int[][] lengthsAcrossAndCopies = {
            {16, 24, 1},
            {16, 28, 2},
            {14, 60, 2},
            {28, 20, 1},
            {26, 22, 2},
            {44, 42, 1},
            {70, 18, 1},
            {26, 62, 1},
            {48, 18, 2}
        };
        List<Part> parts = Arrays.stream(lengthsAcrossAndCopies)
                .map(row -> unturned(row[0] + "x" + row[1], Shape.rectangle(row[0], row[1]), row[2]))
                .toList();
        return Order.of("kendall_13", parts, List.of(Stock.roll("roll", 80)));
    }

    /** As many discs of radius 72 as fit the polygon P1 of Horn's table 1. */
    public static Order horn() {
        Shape sheet = polygon(
                0, 56, 110, 0, 254, 0, 356, 175, 476, 142, 644, 98, 770, 128, 770, 196, 742, 309, 619, 406, 500, 363,
                363, 421, 350, 509, 309, 645, 127, 673, 55, 533, 56, 372);
        return Order.of(
                "horn_p1",
                List.of(unturned("disc", Shape.circle(0, 0, 72), 17)),
                List.of(Stock.sheets("p1", sheet).withQuantity(1)));
    }

    /** Fourteen convex pieces of three types, the counts of the cache paper's first test. */
    public static Order threeTypes() {
        List<Part> parts = List.of(
                unturned("pane", Shape.rectangle(30, 20), 5),
                unturned("gable", polygon(0, 0, 24, 0, 36, 14, 24, 28, 0, 28), 5),
                unturned("wedge", polygon(0, 0, 40, 0, 28, 16, 0, 16), 4));
        return Order.of("three types", parts, List.of(Stock.roll("roll", 70)));
    }

    /** Thirty different shapes, each at eight orientations. */
    public static Order thirtyShapes() {
        List<Part> parts =
                shapes(30).stream().map(part -> part.withMirror(true)).toList();
        return Order.of("thirty shapes", parts, List.of(Stock.roll("roll", 1000)));
    }

    /** Twenty-eight plates of fourteen types, as many as Uday nests. */
    public static Order plates() {
        List<Part> parts = shapes(14).stream().map(part -> part.withQuantity(2)).toList();
        return Order.of("28 plates", parts, List.of(Stock.roll("roll", 160)));
    }

    /** Rectangles, angles, tees, channels, gussets and clipped plates in turn, of seeded sizes. */
    private static List<Part> shapes(int count) {
        Random random = new Random(1);
        List<Part> parts = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            double x = 24 + 6 * random.nextInt(7);
            double y = 18 + 6 * random.nextInt(5);
            Shape shape = switch (number % 6) {
                case 0 -> Shape.rectangle(x, y);
                case 1 -> polygon(0, 0, x, 0, x, y / 2, x / 2, y / 2, x / 2, y, 0, y);
                case 2 ->
                    polygon(0, 0, x, 0, x, y / 2, 2 * x / 3, y / 2, 2 * x / 3, y, x / 3, y, x / 3, y / 2, 0, y / 2);
                case 3 -> polygon(0, 0, x, 0, x, y, 3 * x / 4, y, 3 * x / 4, y / 2, x / 4, y / 2, x / 4, y, 0, y);
                case 4 -> polygon(0, 0, x, 0, 0, y);
                default -> polygon(0, 0, x, 0, x, y / 2, x - y / 2, y, 0, y);
            };
            parts.add(Part.of("shape " + (number + 1), shape, 1));
        }
        return parts;
    }

    private static Part unturned(String id, Shape shape, int quantity) {
        return Part.of(id, shape, quantity).withRotations(Rotations.of(0));
    }

    private static Shape polygon(double... points) {
        return Shape.polygon(IntStream.range(0, points.length / 2)
                .mapToObj(at -> new Vertex(points[2 * at], points[2 * at + 1]))
                .toList());
    }
}
