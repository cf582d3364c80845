package io.nestline.job.pool;

import io.nestline.job.result.PartMeasures;
import io.nestline.message.CutMessage;
import io.nestline.message.Figures;
import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import io.nestline.model.StockBound;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Adds up one order's part of a pooled nest. Areas, cost and length sawn are by its shares, and add up to the pool's. */
final class Portion {
    private final Order order;
    private final boolean keepsRemnants;
    private final Map<String, PartMeasures> parts;
    private final Map<String, Stock> stockById;
    private int sheets;
    private int placed;
    private long pierces;
    private double sheetShare;
    private double cost;
    private double partArea;
    private double stockArea;
    private double offcutArea;
    private double cutLength;
    private double sawLength;
    private long sawCuts;

    Portion(OrderDocument document) {
        order = document.order();
        keepsRemnants = document.stockTerms().keepsRemnants();
        parts = PartMeasures.of(document);
        stockById = order.stockById();
    }

    /** The row holds this order's placements alone. */
    void add(ResultMessage.LayoutRow row, double share, boolean hasOffcut, List<StockMessage> remnants) {
        Stock stock = Objects.requireNonNull(stockById.get(row.stockId()));
        List<Cut> cuts = CutMessage.toCuts(row.cuts());
        Layout sheet = new Layout(stock, row.repeat(), row.usedLength(), List.of(), cuts);
        sheets += row.repeat();
        sheetShare += share * row.repeat();
        cost += share * row.repeat() * sheet.cost();
        stockArea += share * row.repeat() * sheet.stockArea();
        if (keepsRemnants) {
            offcutArea += share * row.repeat() * StockMessage.creditedArea(remnants);
        } else if (hasOffcut) {
            offcutArea += share * Math.max(0, sheet.offcutArea());
        }
        sawLength += share * row.repeat() * sheet.sawLength();
        sawCuts += (long) row.repeat() * cuts.size();
        for (PlacementMessage placement : row.placements()) {
            PartMeasures part = Objects.requireNonNull(parts.get(placement.partId()));
            placed += row.repeat();
            partArea += row.repeat() * part.area();
            cutLength += row.repeat() * part.cutLength();
            pierces += (long) row.repeat() * part.pierces();
        }
    }

    double sheetShare() {
        return sheetShare;
    }

    /** The search's own figures are those of the whole pool. Machine times are not divided. What common lines save of the pool's {@code unsharedLength} is shared out evenly. */
    Figures figures(Figures whole, double unsharedLength) {
        double ofWhole = placed == 0 ? 0 : partArea / whole.partArea();
        return new Figures(
                placed == 0 ? 0 : partArea / stockArea,
                placed == 0 ? 0 : partArea / (stockArea - offcutArea),
                sheets,
                cost,
                StockBound.of(order, placed == 0 ? 0 : order.partArea()).sheets(),
                Math.min(cost, ofWhole * whole.lowerBoundCost()),
                placed,
                0,
                partArea,
                stockArea,
                offcutArea,
                Math.max(0, stockArea - offcutArea - partArea),
                placed == 0 ? 0 : cutLength * (whole.cutLength() / unsharedLength),
                pierces,
                order.guillotine() ? sawLength : null,
                order.guillotine() ? sawCuts : null,
                null,
                null,
                whole.seconds(),
                whole.evaluations(),
                whole.cacheHits(),
                whole.cacheMisses(),
                whole.sequenceCacheHits(),
                whole.sequenceCacheMisses(),
                whole.phases());
    }
}
