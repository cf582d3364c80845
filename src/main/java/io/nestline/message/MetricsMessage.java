package io.nestline.message;

import io.nestline.model.Material;
import io.nestline.model.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one material's nest, for dashboards.
 *
 * @param orderIds of a pool, whose own id is then {@code orderId}
 * @param finishedAt in ISO 8601, UTC
 */
public record MetricsMessage(
        int schemaVersion,
        String orderId,
        @Nullable List<String> orderIds,
        Status status,
        String units,
        @Nullable String material,
        @Nullable Double thickness,
        @Nullable String machine,
        String strategy,
        String finishedAt,
        Figures metrics) {

    /** Of an area in this nest's units. */
    public double squareMetres(double area) {
        double metres = Units.of(units).orElseThrow().millimetres() / 1000;
        return area * metres * metres;
    }

    /** The material with its thickness, to group figures by; null if neither is stated. */
    public @Nullable String materialLabel() {
        return material == null && thickness == null
                ? null
                : new Material(material, thickness).label(Units.of(units).orElseThrow());
    }

    /** The record key on the metrics topic. */
    public String key() {
        return material == null ? orderId : material;
    }
}
