package io.nestline.model;

/**
 * Material at hand.
 *
 * @param quantity sheets at hand, or {@link #UNLIMITED}
 * @param cost per sheet; for a roll, per unit of length
 */
public record Stock(String id, StockShape shape, int quantity, double cost) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** As many sheets as needed, each costing its area. */
    public static Stock sheets(String id, double width, double height) {
        return new Stock(id, new StockShape.Sheet(width, height), UNLIMITED, width * height);
    }

    /** A roll that costs the area used. */
    public static Stock roll(String id, double width) {
        return new Stock(id, new StockShape.Roll(width), UNLIMITED, width);
    }

    public Stock withQuantity(int quantity) {
        return new Stock(id, shape, quantity, cost);
    }

    public Stock withCost(double cost) {
        return new Stock(id, shape, quantity, cost);
    }

    public boolean isRoll() {
        return shape instanceof StockShape.Roll;
    }
}
