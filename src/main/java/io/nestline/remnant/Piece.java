package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Rectilinear;
import io.nestline.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A free rectangle, and the arms that adjoin it. They do not overlap, and the first is the body. */
record Piece(List<Bounds> rectangles) {
    /** Two arms make an L, a U or a stair that is still easy to measure and stack. Three could enclose a part. */
    private static final int MOST_ARMS = 2;

    /** Of the body's area. A smaller arm does not make up for losing a plain rectangle, and may be kept by itself. */
    private static final double LEAST_GAIN = 0.05;

    /** The body with its largest arms, each of which is joined on along at least {@code width}. */
    static Piece grown(Bounds body, FreeRectangles free, double width) {
        FreeRectangles rest = new FreeRectangles(free);
        List<Bounds> rectangles = new ArrayList<>(List.of(body));
        while (rectangles.size() <= MOST_ARMS) {
            rest.block(rectangles.get(rectangles.size() - 1));
            Optional<Bounds> arm = rest.largest(box -> box.area() >= LEAST_GAIN * body.area()
                    && rectangles.stream().anyMatch(own -> joint(own, box) >= width));
            if (arm.isEmpty()) {
                break;
            }
            rectangles.add(arm.get());
        }
        return new Piece(List.copyOf(rectangles));
    }

    /** The length along which two rectangles touch. Their sides are copies of the same numbers, so no tolerance is needed. */
    private static double joint(Bounds one, Bounds other) {
        double alongX = Math.min(one.maxX(), other.maxX()) - Math.max(one.minX(), other.minX());
        double alongY = Math.min(one.maxY(), other.maxY()) - Math.max(one.minY(), other.minY());
        return Math.min(alongX, alongY) < 0 ? 0 : Math.max(alongX, alongY);
    }

    Bounds bounds() {
        return rectangles.stream().reduce(Bounds::including).orElseThrow();
    }

    boolean overlaps(Bounds box) {
        return rectangles.stream().anyMatch(box::overlaps);
    }

    Shape outline() {
        return Rectilinear.joined(rectangles);
    }

    double usefulness() {
        return rectangles.stream()
                .mapToDouble(box -> box.area() * Math.min(box.width(), box.height()))
                .sum();
    }
}
