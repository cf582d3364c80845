package io.nestline.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a cutting machine needs for one sheet or roll.
 *
 * @param number this layout's place among the {@code layoutCount} of its order, from 1
 * @param parts those that lie on this layout
 * @param svg the drawing, unless the order asked for none
 */
public record LayoutMessage(
        int schemaVersion,
        String layoutId,
        String orderId,
        int number,
        int layoutCount,
        String units,
        @Nullable String material,
        @Nullable String machine,
        StockRow stock,
        int repeat,
        double usedLength,
        double utilization,
        List<PartMessage> parts,
        List<PlacementMessage> placements,
        @Nullable String svg,
        @Nullable Metadata metadata) {

    /** What the layout is cut from. */
    public record StockRow(String id, ShapeMessage shape) {}

    /** The record key on the layouts topic. */
    public String key() {
        return machine == null ? layoutId : machine;
    }
}
