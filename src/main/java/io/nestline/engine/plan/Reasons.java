package io.nestline.engine.plan;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.Bounds;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;

/** Tells the planner why copies are on no layout, and what would help. */
final class Reasons {
    private static final int MOST_STOCK_NAMED = 5;

    private Reasons() {}

    static String unplaced(Kind kind, Catalogue catalogue) {
        if (kind.orientations().length > 0) {
            return "The stock ran out: no room was found on the sheets at hand. Add stock or order fewer.";
        }
        Order order = catalogue.order();
        Bounds bounds = kind.part().shape().bounds();
        String unit = " " + order.units().symbol();
        String offers = order.stock().stream()
                .limit(MOST_STOCK_NAMED)
                .map(stock -> offer(stock, unit))
                .collect(Collectors.joining(", "));
        return "Too large for the stock: the part is " + number(bounds.width()) + " x " + number(bounds.height()) + unit
                + " and fits at no allowed angle, while " + offers
                + (order.stock().size() > MOST_STOCK_NAMED ? ", among others" : "")
                + (order.margin() > 0 ? ", less a margin of " + number(order.margin()) + unit + " all round" : "")
                + (kind.part().rotations().isFree() ? ". Choose" : ". Allow more rotations or choose")
                + " larger stock.";
    }

    private static String offer(Stock stock, String unit) {
        String across = number(stock.shape().extentY()) + unit;
        return stock.id() + " is "
                + (stock.isRoll() ? across + " wide" : number(stock.shape().extentX()) + " x " + across);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
