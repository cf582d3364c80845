package io.nestline.model;

import java.util.List;

/**
 * What to nest, and on what.
 *
 * @param spacing the least distance between two parts, inside holes too
 * @param margin the least distance from a part to an edge of the stock
 * @param stock one roll, or any number of sheet sizes
 */
public record Order(String id, Units units, double spacing, double margin, List<Part> parts, List<Stock> stock) {
    public Order {
        parts = List.copyOf(parts);
        stock = List.copyOf(stock);
        if (stock.isEmpty() || (stock.size() > 1 && stock.stream().anyMatch(Stock::isRoll))) {
            throw new IllegalArgumentException("Order " + id + " needs either one roll or at least one sheet size.");
        }
    }

    /** An order in millimetres, with no spacing and no margin. */
    public static Order of(String id, List<Part> parts, List<Stock> stock) {
        return new Order(id, Units.MILLIMETRES, 0, 0, parts, stock);
    }

    public Order withUnits(Units units) {
        return new Order(id, units, spacing, margin, parts, stock);
    }

    public Order withSpacing(double spacing) {
        return new Order(id, units, spacing, margin, parts, stock);
    }

    public Order withMargin(double margin) {
        return new Order(id, units, spacing, margin, parts, stock);
    }
}
