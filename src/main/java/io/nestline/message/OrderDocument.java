package io.nestline.message;

import io.nestline.model.Order;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An order as read: what the engine needs, and what travels with it.
 *
 * @param partMetadata by part id
 * @param warnings about the reading, for the result
 */
public record OrderDocument(
        Order order,
        @Nullable String material,
        @Nullable String machine,
        boolean wantsSvg,
        SearchOptions search,
        @Nullable Metadata metadata,
        Map<String, Metadata> partMetadata,
        List<String> warnings) {
    public OrderDocument {
        partMetadata = Map.copyOf(partMetadata);
        warnings = List.copyOf(warnings);
    }

    public OrderDocument withSearch(SearchOptions search) {
        return new OrderDocument(order, material, machine, wantsSvg, search, metadata, partMetadata, warnings);
    }
}
