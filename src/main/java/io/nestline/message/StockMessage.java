package io.nestline.message;

import io.nestline.model.Material;
import io.nestline.model.Stock;
import io.nestline.model.Zone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of the stock, written as in an order. */
public record StockMessage(
        String id,
        @Nullable Integer quantity,
        @Nullable Double cost,
        @Nullable String material,
        @Nullable Double thickness,
        ShapeMessage shape,
        @Nullable List<ZoneRow> zones) {
    /** A defect, clamp or patch of lesser material. */
    public record ZoneRow(double quality, ShapeMessage shape) {}

    /** What a machine needs to know of the stock. */
    public static StockMessage toCut(Stock stock) {
        return new StockMessage(
                stock.id(),
                null,
                null,
                stock.material().name(),
                stock.material().thickness(),
                ShapeMessage.of(stock),
                zones(stock));
    }

    /** An entry that can be ordered from. */
    public static StockMessage atHand(Stock stock) {
        return new StockMessage(
                stock.id(),
                stock.quantity(),
                stock.cost(),
                stock.material().name(),
                stock.material().thickness(),
                ShapeMessage.of(stock),
                zones(stock));
    }

    /** Its outline and zones, as Nestline has written them. */
    public Stock toStock() {
        return Stock.of(id, shape.toStockShape())
                .withMaterial(new Material(material, thickness))
                .withZones(
                        zones == null
                                ? List.of()
                                : zones.stream()
                                        .map(zone -> new Zone(zone.quality, zone.shape.toShape()))
                                        .toList());
    }

    private static @Nullable List<ZoneRow> zones(Stock stock) {
        return stock.zones().isEmpty()
                ? null
                : stock.zones().stream()
                        .map(zone -> new ZoneRow(zone.quality(), ShapeMessage.of(zone.shape())))
                        .toList();
    }
}
