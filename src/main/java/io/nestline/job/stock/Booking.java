package io.nestline.job.stock;

import io.nestline.message.LayoutMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one layout means for the inventory.
 *
 * @param stockId absent if it is of its order's own stock
 * @param remnants in millimetres, to be stored once it is cut
 */
public record Booking(String layoutId, @Nullable String stockId, int sheets, List<StockMessage> remnants) {
    /** None for an order that does not use the inventory. */
    public static List<Booking> of(OrderDocument document, List<LayoutMessage> layouts) {
        if (!document.stockTerms().inventory()) {
            return List.of();
        }
        return layouts.stream()
                .map(layout -> of(document, layout))
                .filter(booking -> booking.stockId != null || !booking.remnants.isEmpty())
                .toList();
    }

    private static Booking of(OrderDocument document, LayoutMessage layout) {
        String id = layout.cutting().stock().id();
        // An area is a cost in one unit of length only, so such remnants are stored without any.
        boolean unpriced =
                document.order().stock().stream().anyMatch(stock -> stock.id().equals(id) && stock.isPricedByArea());
        return new Booking(
                layout.layoutId(),
                document.stockTerms().allotted().contains(id) ? id : null,
                layout.cutting().repeat(),
                layout.keptRemnants().stream()
                        .map(remnant -> (unpriced ? remnant.withCost(null) : remnant)
                                .scaled(document.order().units().millimetres()))
                        .toList());
    }
}
