package io.nestline.message;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.model.Stock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polygon, rectangle or roll, written as in an order. */
public record ShapeMessage(
        String type,
        @Nullable Double width,
        @Nullable Double height,
        @Nullable List<List<Double>> outer,
        @Nullable List<List<List<Double>>> holes) {
    public static ShapeMessage of(Shape shape) {
        List<List<List<Double>>> holes =
                shape.holes().stream().map(ShapeMessage::vertices).toList();
        return new ShapeMessage("polygon", null, null, vertices(shape.outer()), holes.isEmpty() ? null : holes);
    }

    public static ShapeMessage of(Stock stock) {
        return stock.isRoll()
                ? new ShapeMessage("roll", stock.shape().extentY(), null, null, null)
                : new ShapeMessage(
                        "rectangle", stock.shape().extentX(), stock.shape().extentY(), null, null);
    }

    private static List<List<Double>> vertices(Contour contour) {
        return contour.vertices().stream()
                .map(vertex -> vertex.bulge() == 0
                        ? List.of(vertex.x(), vertex.y())
                        : List.of(vertex.x(), vertex.y(), vertex.bulge()))
                .toList();
    }
}
