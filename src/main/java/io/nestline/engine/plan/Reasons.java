package io.nestline.engine.plan;

import io.nestline.geometry.Bounds;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Tells the planner why copies are on no layout, and what would help. */
public final class Reasons {
    private static final int MOST_STOCK_NAMED = 5;

    private Reasons() {}

    public static String noRoom(Part part, Order order, List<Layout> layouts) {
        for (Stock stock : order.stock()) {
            if (stock.leftAfter(layouts) > 0) {
                return "No room was found on the sheets in use, and no place on the stock that is left, given its size, "
                        + "outline and zones. Add stock that can hold the part, or allow more rotations or a lower quality.";
            }
        }
        boolean outranked =
                order.parts().stream().anyMatch(other -> other.quantity() > 0 && other.priority() > part.priority());
        return "The stock ran out" + (outranked ? ", and parts of higher priority went first" : "")
                + ": no room was found on the sheets at hand. Add stock or order fewer.";
    }

    static String tooLarge(Part part, Order order) {
        Bounds bounds = part.shape().bounds();
        String unit = " " + order.units().symbol();
        String offers = order.stock().stream()
                .limit(MOST_STOCK_NAMED)
                .map(stock -> offer(stock, unit))
                .collect(Collectors.joining(", "));
        return "Too large for the stock: the part is " + number(bounds.width()) + " x " + number(bounds.height()) + unit
                + " and fits at no allowed angle, while " + offers
                + (order.stock().size() > MOST_STOCK_NAMED ? ", among others" : "")
                + (order.margin() > 0 ? ", less a margin of " + number(order.margin()) + unit + " all round" : "")
                + (part.rotations().isFree() ? ". Choose" : ". Allow more rotations or choose")
                + " larger stock.";
    }

    private static String offer(Stock stock, String unit) {
        String across = number(stock.shape().extentY()) + unit;
        return stock.id() + " is "
                + (Double.isInfinite(stock.shape().extentX())
                        ? across + " wide"
                        : number(stock.shape().extentX()) + " x " + across);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
