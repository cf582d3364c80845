package io.nestline.message;

import io.nestline.message.json.Metadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the inventory, in millimetres.
 *
 * @param quantity at hand, the reserved ones included; absent if unlimited
 * @param reserved by layouts that are neither cut nor withdrawn
 * @param reservedLength of a roll that serves several layouts
 * @param version rises with every change to the entry, but not with what is reserved
 */
public record InventoryItem(
        String id,
        @Nullable Integer quantity,
        int reserved,
        @Nullable Double reservedLength,
        long version,
        @Nullable Double cost,
        @Nullable String material,
        @Nullable Double thickness,
        ShapeMessage shape,
        @Nullable List<StockMessage.ZoneRow> zones,
        StockMessage.@Nullable Origin origin,
        @Nullable Metadata metadata) {
    public static InventoryItem of(StockMessage entry, int reserved, @Nullable Double reservedLength, long version) {
        return new InventoryItem(
                entry.id(),
                entry.quantity(),
                reserved,
                reservedLength,
                version,
                entry.cost(),
                entry.material(),
                entry.thickness(),
                entry.shape(),
                entry.zones(),
                entry.origin(),
                entry.metadata());
    }

    public InventoryItem usedUp() {
        return new InventoryItem(id, 0, 0, null, version, cost, material, thickness, shape, zones, origin, metadata);
    }
}
