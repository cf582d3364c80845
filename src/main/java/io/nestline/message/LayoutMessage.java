package io.nestline.message;

import io.nestline.message.json.MessageJson;
import io.nestline.message.json.Metadata;
import io.nestline.output.Output;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a cutting machine needs for one sheet or roll.
 *
 * @param orders those that share the layout of a pool, whose own id is then {@code orderId}
 * @param number this layout's place among the {@code layoutCount} of its order, from 1
 * @param parts those that lie on this layout
 * @param cuts of a guillotine order, in the order of cutting
 * @param remnant what is left for another order; only on the last layout of a material
 * @param remnants every offcut that is worth keeping; absent in a layout of the first release
 * @param svg the drawing; it and the four files after it are there if the order's outputs name them
 * @param omitted the outputs that were too large for this message
 */
public record LayoutMessage(
        int schemaVersion,
        String layoutId,
        String orderId,
        @Nullable List<OrderRow> orders,
        int number,
        int layoutCount,
        String units,
        @Nullable String material,
        @Nullable Double thickness,
        @Nullable String machine,
        double spacing,
        double margin,
        StockMessage stock,
        int repeat,
        double usedLength,
        double utilization,
        List<PartMessage> parts,
        List<PlacementMessage> placements,
        @Nullable List<CutMessage> cuts,
        @Nullable StockMessage remnant,
        @Nullable List<StockMessage> remnants,
        @Nullable String svg,
        @Nullable String dxf,
        @Nullable String gcode,
        @Nullable String dxfR12,
        @Nullable String laserSvg,
        @Nullable List<Output> omitted,
        @Nullable Metadata metadata) {

    /** An order on a shared layout, with its share of the parts' area. */
    public record OrderRow(
            String orderId, double share, @Nullable Metadata metadata) {}

    public static String id(String orderId, int number) {
        return orderId + "-" + number;
    }

    public List<StockMessage> keptRemnants() {
        return Objects.requireNonNullElse(remnants, List.of());
    }

    /** Whether parts of that order lie on it. */
    public boolean holds(String id) {
        return orders == null ? orderId.equals(id) : orders.stream().anyMatch(order -> order.orderId.equals(id));
    }

    public @Nullable String file(Output output) {
        return switch (output) {
            case SVG -> svg;
            case DXF -> dxf;
            case GCODE -> gcode;
            case DXF_R12 -> dxfR12;
            case LASER_SVG -> laserSvg;
        };
    }

    /** With that output listed as omitted. */
    public LayoutMessage without(Output output) {
        Function<Output, @Nullable String> kept = other -> other == output ? null : file(other);
        return new LayoutMessage(
                schemaVersion,
                layoutId,
                orderId,
                orders,
                number,
                layoutCount,
                units,
                material,
                thickness,
                machine,
                spacing,
                margin,
                stock,
                repeat,
                usedLength,
                utilization,
                parts,
                placements,
                cuts,
                remnant,
                remnants,
                kept.apply(Output.SVG),
                kept.apply(Output.DXF),
                kept.apply(Output.GCODE),
                kept.apply(Output.DXF_R12),
                kept.apply(Output.LASER_SVG),
                Stream.of(Output.values())
                        .filter(other -> other == output || omits(other))
                        .toList(),
                metadata);
    }

    public boolean omits(Output output) {
        return omitted != null && omitted.contains(output);
    }

    /** Without its largest files, as far as it takes to bring the message down to that size. It may still be larger. */
    public LayoutMessage within(long mostBytes) {
        ToLongFunction<Output> length =
                output -> Objects.requireNonNullElse(file(output), "").length();
        long files = Stream.of(Output.values()).mapToLong(length).sum();
        return files == 0 || (files <= mostBytes && MessageJson.write(this).length <= mostBytes)
                ? this
                : without(Collections.max(List.of(Output.values()), Comparator.comparingLong(length)))
                        .within(mostBytes);
    }

    /** The record key on the layouts topic. */
    public String key() {
        return machine == null ? layoutId : machine;
    }
}
