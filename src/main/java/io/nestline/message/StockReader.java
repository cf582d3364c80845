package io.nestline.message;

import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the stock of one order. */
final class StockReader {
    private static final int MOST_ENTRIES = 1_000;
    private static final double MOST_COST = 1e15;

    private final ShapeReader shapes;
    private final Map<String, String> ids = new HashMap<>();

    StockReader(ShapeReader shapes) {
        this.shapes = shapes;
    }

    List<Stock> read(Field list) {
        List<Field> entries = list.list("sheets or rolls", 1, MOST_ENTRIES);
        List<Stock> stock = new ArrayList<>();
        for (Field entry : entries) {
            if (entry.objectOf(List.of("id", "shape", "quantity", "cost", "zones"))) {
                entry(entry, entries.size() == 1).ifPresent(stock::add);
            }
        }
        return stock;
    }

    private Optional<Stock> entry(Field entry, boolean alone) {
        String id = entry.get("id").uniqueName(ids);
        Field count = entry.get("quantity");
        int quantity = count.isUnset() ? Stock.UNLIMITED : (int) count.whole(0, Stock.UNLIMITED, Stock.UNLIMITED);
        Field price = entry.get("cost");
        Optional<Double> cost = price.isUnset() ? Optional.empty() : Optional.of(price.number(0, MOST_COST));
        Field zones = entry.get("zones");
        if (!zones.isUnset() && !(zones.node().isArray() && zones.node().isEmpty())) {
            zones.unsupported("zones", "Leave it out.");
        }
        Optional<Stock> stock = shapes.stock(id, entry.get("shape"));
        if (stock.isPresent() && stock.get().isRoll()) {
            if (!alone) {
                entry.unsupported("A roll beside other stock", "Give one roll, or sheets only.");
            }
            if (quantity == 0) {
                count.refuse("A roll with quantity 0 leaves nothing to nest on. Leave the quantity out.");
            }
        }
        return stock.map(read -> read.withQuantity(quantity).withCost(cost.orElse(read.cost())));
    }
}
