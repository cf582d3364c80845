package io.nestline.message;

import org.jspecify.annotations.Nullable;

/**
 * The figures of one nest, for dashboards.
 *
 * @param finishedAt in ISO 8601, UTC
 */
public record MetricsMessage(
        int schemaVersion,
        String orderId,
        Status status,
        String units,
        @Nullable String material,
        @Nullable String machine,
        String strategy,
        String finishedAt,
        Figures metrics) {

    /** The record key on the metrics topic. */
    public String key() {
        return material == null ? orderId : material;
    }
}
