package io.nestline.message;

import io.nestline.model.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one nest, for dashboards.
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
        @Nullable String machine,
        String strategy,
        String finishedAt,
        Figures metrics) {

    /** Of an area in this nest's units. */
    public double squareMetres(double area) {
        double metres = Units.of(units).orElseThrow().millimetres() / 1000;
        return area * metres * metres;
    }

    /** The record key on the metrics topic. */
    public String key() {
        return material == null ? orderId : material;
    }
}
