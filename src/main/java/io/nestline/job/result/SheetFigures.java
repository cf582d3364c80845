package io.nestline.job.result;

import io.nestline.gcode.Program;
import io.nestline.message.LayoutMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.StockTerms;
import io.nestline.model.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one sheet of a layout, in the units of its order.
 *
 * @param price of its stock: for a sheet, or for a unit of a roll's length
 * @param cost of the sheet, or of the length of roll that is used
 * @param storedCost the part of that which goes back into the inventory as remnants
 * @param cutLength with common lines counted once
 * @param rapidDistance known, as {@code machineSeconds} is, where the machine has a profile
 */
public record SheetFigures(
        double price,
        double cost,
        double storedCost,
        double stockArea,
        double partArea,
        double offcutArea,
        double cutLength,
        @Nullable Double rapidDistance,
        @Nullable Double machineSeconds) {
    /** {@code layout} and {@code message} are the same sheet. */
    public static SheetFigures of(
            OrderDocument document,
            Layout layout,
            LayoutMessage message,
            boolean hasOffcut,
            double cutLength,
            @Nullable Program program) {
        StockTerms terms = document.stockTerms();
        double remnantArea = StockMessage.creditedArea(message.keptRemnants());
        double endArea = hasOffcut ? Math.max(0, layout.offcutArea()) / layout.repeat() : 0;
        return new SheetFigures(
                layout.stock().cost(),
                layout.cost(),
                terms.inventory() ? remnantArea * layout.stock().costPerArea() : 0,
                layout.stockArea(),
                message.cutting().utilization() * layout.stockArea(),
                terms.keepsRemnants() ? remnantArea : endArea,
                cutLength,
                program == null
                        ? null
                        : program.rapidMillimetres() / document.order().units().millimetres(),
                program == null ? null : program.seconds());
    }

    /** What the sheet's copies bear between them. */
    public double netCost() {
        return cost - storedCost;
    }

    public SheetFigures withMachineSeconds(double seconds) {
        return new SheetFigures(
                price, cost, storedCost, stockArea, partArea, offcutArea, cutLength, rapidDistance, seconds);
    }

    /** As stock without a price is. */
    public boolean isPricedByArea() {
        return Math.abs(cost / stockArea - 1) <= 1e-3;
    }
}
