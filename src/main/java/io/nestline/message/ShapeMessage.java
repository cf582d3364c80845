package io.nestline.message;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polygon, rectangle or roll, written as in an order. */
public record ShapeMessage(
        String type,
        @Nullable Double width,
        @Nullable Double height,
        @Nullable Double maxLength,
        @Nullable List<List<Double>> outer,
        @Nullable List<List<List<Double>>> holes) {
    public static ShapeMessage of(Shape shape) {
        List<List<List<Double>>> holes =
                shape.holes().stream().map(ShapeMessage::vertices).toList();
        return new ShapeMessage("polygon", null, null, null, vertices(shape.outer()), holes.isEmpty() ? null : holes);
    }

    public static ShapeMessage of(Stock stock) {
        StockShape shape = stock.shape();
        if (shape instanceof StockShape.Irregular irregular) {
            return of(irregular.outline());
        }
        Double length = Double.isFinite(shape.extentX()) ? shape.extentX() : null;
        return stock.isRoll()
                ? new ShapeMessage("roll", shape.extentY(), null, length, null, null)
                : new ShapeMessage("rectangle", length, shape.extentY(), null, null, null);
    }

    private static List<List<Double>> vertices(Contour contour) {
        return vertices(contour.vertices());
    }

    static List<List<Double>> vertices(List<Vertex> vertices) {
        return vertices.stream()
                .map(vertex -> vertex.bulge() == 0
                        ? List.of(vertex.x(), vertex.y())
                        : List.of(vertex.x(), vertex.y(), vertex.bulge()))
                .toList();
    }
}
