package io.nestline.model;

import io.nestline.geometry.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Material at hand.
 *
 * @param quantity sheets or rolls at hand, or {@link #UNLIMITED}
 * @param cost per sheet; for a roll, per unit of length
 * @param fixed copies that lie on this one sheet already, and count towards their parts' quantities
 * @param metadata the caller's own value, as JSON text; remnants inherit it, and it has no say in the search
 */
public record Stock(
        String id,
        StockShape shape,
        int quantity,
        double cost,
        List<Zone> zones,
        Material material,
        List<FixedPlacement> fixed,
        @Nullable String metadata) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Stock {
        zones = List.copyOf(zones);
        fixed = List.copyOf(fixed);
    }

    /** Stock without metadata. */
    public Stock(
            String id,
            StockShape shape,
            int quantity,
            double cost,
            List<Zone> zones,
            Material material,
            List<FixedPlacement> fixed) {
        this(id, shape, quantity, cost, zones, material, fixed, null);
    }

    /** Stock with nothing on it. */
    public Stock(String id, StockShape shape, int quantity, double cost, List<Zone> zones, Material material) {
        this(id, shape, quantity, cost, zones, material, List.of());
    }

    /** Stock that serves parts of every material. */
    public Stock(String id, StockShape shape, int quantity, double cost, List<Zone> zones) {
        this(id, shape, quantity, cost, zones, Material.UNSTATED);
    }

    /** As much as needed, with no zones, costing the area used. */
    public static Stock of(String id, StockShape shape) {
        double cost = shape instanceof StockShape.Roll roll ? roll.width() : shape.area();
        return new Stock(id, shape, UNLIMITED, cost, List.of());
    }

    public static Stock sheets(String id, double width, double height) {
        return of(id, new StockShape.Sheet(width, height));
    }

    public static Stock sheets(String id, Shape outline) {
        return of(id, new StockShape.Irregular(outline));
    }

    public static Stock roll(String id, double width) {
        return of(id, new StockShape.Roll(width));
    }

    public Stock withQuantity(int quantity) {
        return new Stock(id, shape, quantity, cost, zones, material, fixed, metadata);
    }

    public Stock withCost(double cost) {
        return new Stock(id, shape, quantity, cost, zones, material, fixed, metadata);
    }

    public Stock withZones(List<Zone> zones) {
        return new Stock(id, shape, quantity, cost, zones, material, fixed, metadata);
    }

    public Stock withMaterial(Material material) {
        return new Stock(id, shape, quantity, cost, zones, material, fixed, metadata);
    }

    public Stock withMetadata(@Nullable String metadata) {
        return new Stock(id, shape, quantity, cost, zones, material, fixed, metadata);
    }

    /** One sheet, with these copies on it. */
    public Stock withFixed(List<FixedPlacement> fixed) {
        return new Stock(id, shape, fixed.isEmpty() ? quantity : 1, cost, zones, material, fixed, metadata);
    }

    /** How many are still at hand once the layouts are cut. */
    public int leftAfter(List<Layout> layouts) {
        return quantity
                - layouts.stream()
                        .filter(layout -> layout.stock().id().equals(id))
                        .mapToInt(Layout::repeat)
                        .sum();
    }

    public double costPerArea() {
        return cost / (isRoll() ? shape.extentY() : shape.area());
    }

    /** As stock without a cost is, and its remnants, whose costs may have been rounded on their way back. */
    public boolean isPricedByArea() {
        return Math.abs(costPerArea() - 1) <= 1e-3;
    }

    public boolean isRoll() {
        return shape instanceof StockShape.Roll;
    }
}
