package io.nestline.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a cutting machine needs for one sheet or roll.
 *
 * @param number this layout's place among the {@code layoutCount} of its order, from 1
 * @param parts those that lie on this layout
 * @param cuts of a guillotine order, in the order of cutting
 * @param remnant what is left for another order; only on the last layout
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
        StockMessage stock,
        int repeat,
        double usedLength,
        double utilization,
        List<PartMessage> parts,
        List<PlacementMessage> placements,
        @Nullable List<CutMessage> cuts,
        @Nullable StockMessage remnant,
        @Nullable String svg,
        @Nullable Metadata metadata) {

    /** The record key on the layouts topic. */
    public String key() {
        return machine == null ? layoutId : machine;
    }
}
