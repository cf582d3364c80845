package io.nestline.job.stock;

import io.nestline.message.LayoutMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Stock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one layout means for the inventory.
 *
 * @param stockId absent if it is of its order's own stock
 * @param remnants in millimetres, each to be stored once for every sheet that is cut
 * @param length in millimetres, if it takes only so much of one stored roll, whose rest serves other layouts
 */
public record Booking(
        String layoutId,
        @Nullable String stockId,
        int sheets,
        List<StockMessage> remnants,
        @Nullable Double length) {
    /** Empty for an order that does not use the inventory, and for a layout that neither takes from it nor gives to it. */
    public static Optional<Booking> of(OrderDocument document, LayoutMessage layout) {
        return of(document, layout, true);
    }

    /** As format 2 booked it, where a layout took a whole roll and left its rest as a remnant. */
    public static Optional<Booking> ofWholeRolls(OrderDocument document, LayoutMessage layout) {
        return of(document, layout, false);
    }

    private static Optional<Booking> of(OrderDocument document, LayoutMessage layout, boolean sharesRolls) {
        LayoutMessage.Cutting cutting = layout.cutting();
        Stock stock = Objects.requireNonNull(
                document.order().stockById().get(cutting.stock().id()));
        double scale = document.order().units().millimetres();
        boolean stored = document.stockTerms().allotted().contains(stock.id());
        // Where a roll's zones lie for one layout would depend on whether another is cut before it.
        boolean byLength = sharesRolls
                && stored
                && stock.isRoll()
                && Double.isFinite(stock.shape().area())
                && cutting.repeat() == 1
                && stock.zones().isEmpty();
        List<StockMessage> remnants = layout.keptRemnants().stream()
                .filter(remnant -> !(byLength && remnant.toStock().isRoll()))
                // An area is a cost in one unit of length only, so such remnants are stored without any.
                .map(remnant -> (stock.isPricedByArea() ? remnant.withCost(null) : remnant).scaled(scale))
                .toList();
        return document.stockTerms().inventory() && (stored || !remnants.isEmpty())
                ? Optional.of(new Booking(
                        layout.layoutId(),
                        stored ? stock.id() : null,
                        cutting.repeat(),
                        remnants,
                        byLength ? scale * cutting.usedLength() : null))
                : Optional.empty();
    }

    public Booking withSheets(int sheets) {
        return new Booking(layoutId, stockId, sheets, remnants, length);
    }

    public Booking withStockId(@Nullable String stockId) {
        return new Booking(layoutId, stockId, sheets, remnants, length);
    }
}
