package io.nestline.engine.rewrite;

import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Puts layouts back on an order's own stock, where the search saw other prices, zones, counts or a wider margin. */
final class Restocking {
    private Restocking() {}

    static UnaryOperator<Nesting> to(Order own, Order searched) {
        Map<String, Stock> stock = own.stockById();
        return found -> new Nesting(
                found.layouts().stream()
                        .map(layout -> new Layout(
                                Objects.requireNonNull(stock.get(layout.stock().id())),
                                layout.repeat(),
                                layout.usedLength() - (searched.margin() - own.margin()),
                                layout.placements(),
                                layout.cuts()))
                        .toList(),
                found.unplaced());
    }
}
