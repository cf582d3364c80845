package io.nestline.model.wording;

import io.nestline.model.Order;
import io.nestline.model.Stock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Notices stock costs that seem to be in different units, with which the search would shun the stock that looks dear. */
public final class MixedCostsWarning {
    /** Grades of one material differ by far less; a price per metre read as one per millimetre is off by twice this. */
    private static final double SUSPECT_RATIO = 500;

    /** Beside a cost that is an area, less is suspect: money is only tens of times off square inches or square metres. */
    private static final double SUSPECT_RATIO_TO_AREA = 5;

    private MixedCostsWarning() {}

    /** Stock competes only with other stock that serves the same material. */
    public static List<String> of(Order order) {
        return order.byMaterial().stream()
                .flatMap(own -> among(own.stock()).stream())
                .distinct()
                .toList();
    }

    private static Optional<String> among(List<Stock> stock) {
        List<Stock> priced = stock.stream()
                .filter(entry -> entry.cost() > 0 && entry.quantity() > 0)
                .sorted(Comparator.comparingDouble(Stock::costPerArea))
                .toList();
        if (priced.size() < 2) {
            return Optional.empty();
        }
        Stock cheapest = priced.get(0);
        Stock dearest = priced.get(priced.size() - 1);
        Stock oddest = cheapest.costPerArea() * dearest.costPerArea() < 1 ? cheapest : dearest;
        Optional<Stock> byArea = priced.stream().filter(Stock::isPricedByArea).findFirst();
        if (byArea.isPresent() && Math.max(oddest.costPerArea(), 1 / oddest.costPerArea()) >= SUSPECT_RATIO_TO_AREA) {
            return warning(
                    costs(byArea.get()) + ", which is its area, while " + costs(oddest),
                    "Stock without a cost is priced by its area, and so is the remnant that it leaves.");
        }
        double ratio = dearest.costPerArea() / cheapest.costPerArea();
        if (ratio >= SUSPECT_RATIO) {
            return warning(
                    costs(dearest) + " and " + costs(cheapest) + ", so for its area the first is "
                            + Wording.number(Math.rint(ratio)) + " times as dear",
                    "A remnant keeps the unit of the order that left it, and a roll is priced per unit of length.");
        }
        return Optional.empty();
    }

    private static Optional<String> warning(String finding, String cause) {
        return Optional.of("The stock's costs seem to be in mixed units: " + finding + ". " + cause
                + " The cheaper stock is cut first, so give every entry a cost in the same unit, or none.");
    }

    private static String costs(Stock stock) {
        return Wording.quoted(stock.id()) + " costs " + Wording.number(stock.cost());
    }
}
