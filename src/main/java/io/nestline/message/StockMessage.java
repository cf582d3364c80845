package io.nestline.message;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.message.json.Metadata;
import io.nestline.model.FixedPlacement;
import io.nestline.model.Material;
import io.nestline.model.Position;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of the stock, written as in an order. */
public record StockMessage(
        String id,
        @Nullable Integer quantity,
        @Nullable Double cost,
        @Nullable String material,
        @Nullable Double thickness,
        ShapeMessage shape,
        @Nullable List<ZoneRow> zones,
        @Nullable List<FixedRow> fixed,
        @Nullable Origin origin,
        @Nullable Metadata metadata) {
    /** Where a remnant's (0, 0) lies on the layout that leaves it. */
    public record Origin(String layoutId, double x, double y) {}

    /** A copy that was on the sheet before this nest. */
    public record FixedRow(String partId, double x, double y, double rotation, boolean mirrored, boolean cut) {}

    /** A defect, clamp or patch of lesser material. */
    public record ZoneRow(double quality, ShapeMessage shape) {}

    /** What a machine needs to know of the stock. */
    public static StockMessage toCut(Stock stock) {
        return atHand(stock).withQuantity(null).withCost(null);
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
                zones(stock),
                fixed(stock),
                null,
                stock.metadata() == null ? null : new Metadata(stock.metadata()));
    }

    public StockMessage withOrigin(Origin origin) {
        return new StockMessage(id, quantity, cost, material, thickness, shape, zones, fixed, origin, metadata);
    }

    /** Null for unlimited. */
    public StockMessage withQuantity(@Nullable Integer quantity) {
        return new StockMessage(id, quantity, cost, material, thickness, shape, zones, fixed, origin, metadata);
    }

    /** Null for its area. */
    public StockMessage withCost(@Nullable Double cost) {
        return new StockMessage(id, quantity, cost, material, thickness, shape, zones, fixed, origin, metadata);
    }

    public StockMessage withShape(ShapeMessage shape) {
        return new StockMessage(id, quantity, cost, material, thickness, shape, zones, fixed, origin, metadata);
    }

    public StockMessage withId(String id) {
        return new StockMessage(id, quantity, cost, material, thickness, shape, zones, fixed, origin, metadata);
    }

    /** In a unit that is so many times smaller, and without fixed copies. A roll's cost is for one unit of its length. */
    public StockMessage scaled(double factor) {
        return new StockMessage(
                id,
                quantity,
                cost != null && shape.type().equals("roll") ? Double.valueOf(cost / factor) : cost,
                material,
                ShapeMessage.scaled(thickness, factor),
                shape.scaled(factor),
                zones == null
                        ? null
                        : zones.stream()
                                .map(zone -> new ZoneRow(zone.quality, zone.shape.scaled(factor)))
                                .toList(),
                null,
                origin == null ? null : new Origin(origin.layoutId, factor * origin.x, factor * origin.y),
                metadata);
    }

    /** Of a remnant: its outline on its layout. */
    public Shape place() {
        Origin corner = Objects.requireNonNull(origin);
        return shape.toStockShape().outline().placed(new Pose(corner.x, corner.y, 0, false));
    }

    /** Of one of each of these remnants. The rest of a roll was never counted as used, and so has none. */
    public static double creditedArea(List<StockMessage> remnants) {
        return remnants.stream()
                .map(remnant -> remnant.shape.toStockShape())
                .filter(piece -> !(piece instanceof StockShape.Roll))
                .mapToDouble(StockShape::area)
                .sum();
    }

    /** Its outline, zones and metadata, as Nestline has written them. */
    public Stock toStock() {
        return Stock.of(id, shape.toStockShape())
                .withMaterial(new Material(material, thickness))
                .withMetadata(metadata == null ? null : metadata.json())
                .withZones(
                        zones == null
                                ? List.of()
                                : zones.stream()
                                        .map(zone -> new Zone(zone.quality, zone.shape.toShape()))
                                        .toList())
                .withFixed(Objects.requireNonNullElse(fixed, List.<FixedRow>of()).stream()
                        .map(row -> new FixedPlacement(
                                new Position(row.partId, new Pose(row.x, row.y, row.rotation, row.mirrored)), row.cut))
                        .toList());
    }

    private static @Nullable List<FixedRow> fixed(Stock stock) {
        return stock.fixed().isEmpty()
                ? null
                : stock.fixed().stream()
                        .map(copy -> {
                            Pose pose = copy.position().pose();
                            return new FixedRow(
                                    copy.position().partId(),
                                    pose.x(),
                                    pose.y(),
                                    pose.rotationDegrees(),
                                    pose.mirrored(),
                                    copy.cut());
                        })
                        .toList();
    }

    private static @Nullable List<ZoneRow> zones(Stock stock) {
        return stock.zones().isEmpty()
                ? null
                : stock.zones().stream()
                        .map(zone -> new ZoneRow(zone.quality(), ShapeMessage.of(zone.shape())))
                        .toList();
    }
}
