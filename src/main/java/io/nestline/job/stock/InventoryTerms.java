package io.nestline.job.stock;

import io.nestline.message.order.OrderDocument;
import io.nestline.model.Stock;
import io.nestline.model.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an order asks of the inventory. Intake stores it.
 *
 * @param units of the order; the needs are in millimetres
 * @param earlier the stock of the layouts that its search goes on from
 *
 */
public record InventoryTerms(Units units, List<StockNeed> needs, List<Pieces> earlier) {
    /** So many of one entry of the stock. */
    public record Pieces(String stockId, int count) {}

    /** More keep more of an earlier result on its stock, and enlarge what intake stores. */
    private static final int MOST_EARLIER = 100;

    public static InventoryTerms of(OrderDocument document) {
        Map<String, Integer> sheets = new LinkedHashMap<>();
        document.order()
                .start()
                .forEach(layout -> sheets.merge(layout.stockId(), layout.repeat(), (one, other) ->
                        (int) Math.min(Stock.UNLIMITED, (long) one + other)));
        return new InventoryTerms(
                document.order().units(),
                document.order().materials().stream()
                        .map(material -> StockNeed.of(document.order(), material))
                        .filter(need -> need.area() > 0)
                        .toList(),
                sheets.entrySet().stream()
                        .limit(MOST_EARLIER)
                        .map(entry -> new Pieces(entry.getKey(), entry.getValue()))
                        .toList());
    }
}
