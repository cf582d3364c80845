package io.nestline.message;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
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

    /** Of a polygon that Nestline has written, and so needs no checks. */
    public Shape toShape() {
        return new Shape(
                new Contour(toVertices(Objects.requireNonNull(outer))),
                holes == null
                        ? List.of()
                        : holes.stream()
                                .map(hole -> new Contour(toVertices(hole)))
                                .toList());
    }

    ShapeMessage scaled(double factor) {
        return outer != null
                ? of(toShape().scaled(factor))
                : new ShapeMessage(
                        type, scaled(width, factor), scaled(height, factor), scaled(maxLength, factor), null, null);
    }

    /** Rounded to 14 digits, so that 48 inches are 1219.2 mm and come back as 48. */
    static @Nullable Double scaled(@Nullable Double length, double factor) {
        if (length == null || factor == 1) {
            return length;
        }
        return BigDecimal.valueOf(length * factor).round(new MathContext(14)).doubleValue();
    }

    public StockShape toStockShape() {
        if (width == null) {
            return new StockShape.Irregular(toShape());
        }
        return height == null
                ? new StockShape.Roll(width, Objects.requireNonNullElse(maxLength, Double.POSITIVE_INFINITY))
                : new StockShape.Sheet(width, height);
    }

    static List<Vertex> toVertices(List<List<Double>> points) {
        return points.stream()
                .map(point -> new Vertex(point.get(0), point.get(1), point.size() > 2 ? point.get(2) : 0))
                .toList();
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
