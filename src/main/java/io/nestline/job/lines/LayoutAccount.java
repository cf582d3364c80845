package io.nestline.job.lines;

import io.nestline.job.result.Holding;
import io.nestline.job.result.JobOutput;
import io.nestline.job.result.SheetFigures;
import io.nestline.job.stock.Booking;
import io.nestline.message.LayoutMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Material;
import io.nestline.model.Units;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a layout means for the lines of its orders, and for the stock. Intake stores it.
 *
 * @param material with its thickness, as one label
 * @param booking present if it takes from the inventory, or gives to it
 */
public record LayoutAccount(
        String layoutId,
        @Nullable String machine,
        @Nullable String material,
        Units units,
        String stockId,
        int repeat,
        SheetFigures figures,
        List<Holding> holdings,
        @Nullable Booking booking) {

    /** For each layout of what was nested for that order or pool. */
    public static List<LayoutAccount> of(OrderDocument document, JobOutput output) {
        return IntStream.range(0, output.layouts().size())
                .mapToObj(at ->
                        of(document, output.layouts().get(at), output.sheets().get(at)))
                .toList();
    }

    public static LayoutAccount of(OrderDocument document, LayoutMessage layout, SheetFigures figures) {
        Units units = document.order().units();
        Material material = layout.terms().toMaterial();
        return new LayoutAccount(
                layout.layoutId(),
                layout.terms().machine(),
                material.equals(Material.UNSTATED) ? null : material.label(units),
                units,
                layout.cutting().stock().id(),
                layout.cutting().repeat(),
                figures,
                Holding.of(layout),
                Booking.of(document, layout).orElse(null));
    }

    public List<String> orderIds() {
        return holdings.stream().map(Holding::orderId).distinct().toList();
    }

    /** Whether its sheets come from the inventory. */
    public boolean isOfStoredStock() {
        return booking != null && booking.stockId() != null;
    }

    public LayoutAccount withBooking(@Nullable Booking booking) {
        return new LayoutAccount(layoutId, machine, material, units, stockId, repeat, figures, holdings, booking);
    }
}
