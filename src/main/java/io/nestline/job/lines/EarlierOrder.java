package io.nestline.job.lines;

import io.nestline.job.result.PartMeasures;
import io.nestline.job.result.SheetFigures;
import io.nestline.job.stock.Booking;
import io.nestline.message.CutMessage;
import io.nestline.message.LayoutMessage;
import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.Queueing;
import io.nestline.message.order.SearchOptions;
import io.nestline.message.order.StockTerms;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out for the order book what releases without one did not record. */
public final class EarlierOrder {
    private EarlierOrder() {}

    /** As far as its result tells, for an order that Kafka no longer has. Its fillers count as ordered. */
    public static OrderDocument of(ResultMessage result) {
        Map<String, Integer> copies = new HashMap<>();
        Map<String, Material> materials = new HashMap<>();
        for (ResultMessage.LayoutRow row : result.layouts()) {
            for (PlacementMessage placed : row.placements()) {
                copies.merge(placed.partId(), row.repeat(), Integer::sum);
                materials.put(placed.partId(), new Material(row.material(), row.thickness()));
            }
        }
        result.unplaced().forEach(row -> copies.merge(row.partId(), row.quantity(), Integer::sum));
        List<Part> parts = result.parts().stream()
                .map(part -> part.toPart(part.id())
                        .withQuantity(copies.getOrDefault(part.id(), 0))
                        .withMaterial(materials.getOrDefault(part.id(), new Material(result.material(), null))))
                .toList();
        Order order = Order.of(result.orderId(), parts, List.of(StockTerms.NO_STOCK))
                .withUnits(Units.of(String.valueOf(result.units())).orElse(Units.MILLIMETRES));
        boolean inventory = result.layouts().stream().anyMatch(row -> row.stock() != null);
        return new OrderDocument(
                order,
                result.material(),
                result.machine(),
                false,
                Set.of(),
                SearchOptions.DEFAULT,
                Queueing.IN_TURN,
                new StockTerms(inventory, null),
                null,
                List.of());
    }

    /** Of one of the result's layouts. The result's machine time is shared out by the length that is cut. */
    public static LayoutAccount account(
            OrderDocument order, ResultMessage result, ResultMessage.LayoutRow row, LayoutMessage layout) {
        LayoutMessage.Cutting cutting = layout.cutting();
        StockMessage stored = row.stock();
        double price = Optional.ofNullable(stored)
                .map(StockMessage::cost)
                .or(() -> Optional.ofNullable(order.order().stockById().get(row.stockId()))
                        .map(Stock::cost))
                .orElseGet(() -> cutting.stock().toStock().cost());
        OrderDocument document = Revision.onStockOf(layout, order, price, stored != null);
        Layout sheet = new Layout(
                document.order().stock().get(0),
                cutting.repeat(),
                cutting.usedLength(),
                List.of(),
                CutMessage.toCuts(cutting.cuts()));
        Map<String, Double> lengths = cutting.parts().stream()
                .collect(Collectors.toMap(
                        part -> Objects.requireNonNullElse(part.orderId(), layout.orderId()) + "/" + part.id(),
                        part -> PartMeasures.of(part.toPart("")).cutLength(),
                        Math::max));
        double length = cutting.placements().stream()
                .mapToDouble(placed -> lengths.getOrDefault(placed.orderId() + "/" + placed.partId(), 0.0))
                .sum();
        Double seconds = result.metrics().machineSeconds();
        SheetFigures figures = SheetFigures.of(document, sheet, layout, cutting.remnant() != null, length, null);
        return LayoutAccount.of(
                        document,
                        layout,
                        seconds == null
                                ? figures
                                : figures.withMachineSeconds(
                                        seconds * length / result.metrics().cutLength()))
                .withBooking(Booking.ofWholeRolls(document, layout).orElse(null));
    }
}
