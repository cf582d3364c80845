package io.nestline.model;

import java.util.Comparator;
import java.util.List;

/** The least stock that could hold an area of parts if none were wasted. No nesting uses less. */
public record StockBound(int sheets, double cost) {
    /** A shade under the area, so that rounding cannot add a sheet to a perfect fit. */
    private static final double ROUNDING = 1 - 1e-6;

    public static StockBound of(Order order, double partArea) {
        List<Stock> usable = order.stock().stream()
                .filter(stock -> stock.quantity() > 0 && capacity(stock, order) > 0)
                .toList();
        double sheets = 0;
        double left = ROUNDING * partArea;
        for (Stock stock : sorted(usable, Comparator.comparingDouble(entry -> -capacity(entry, order)))) {
            if (left > 0) {
                double count = Math.min(stock.quantity(), Math.max(1, Math.ceil(left / capacity(stock, order))));
                sheets += count;
                left -= count * capacity(stock, order);
            }
        }
        double cost = 0;
        left = ROUNDING * partArea;
        for (Stock stock : sorted(usable, Comparator.comparingDouble(entry -> costPerArea(entry, order)))) {
            double taken = Math.min(left, stock.quantity() * capacity(stock, order));
            cost += taken * costPerArea(stock, order);
            left -= taken;
        }
        double cheapestSheet = usable.stream()
                .mapToDouble(stock -> stock.isRoll() ? 0 : stock.cost())
                .min()
                .orElse(0);
        return new StockBound((int) sheets, Math.max(cost, sheets * cheapestSheet));
    }

    private static List<Stock> sorted(List<Stock> stock, Comparator<Stock> order) {
        return stock.stream().sorted(order).toList();
    }

    private static double capacity(Stock stock, Order order) {
        double across = stock.shape().extentY() - 2 * order.margin();
        double along = stock.shape().extentX() - 2 * order.margin();
        return across <= 0 || along <= 0 ? 0 : Math.min(stock.shape().area(), across * along);
    }

    private static double costPerArea(Stock stock, Order order) {
        return stock.cost() / (stock.isRoll() ? stock.shape().extentY() - 2 * order.margin() : capacity(stock, order));
    }
}
