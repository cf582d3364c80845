package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import io.nestline.model.wording.MixedCostsWarning;
import io.nestline.model.wording.Wording;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;

/** The prices at which the search sees the stock of an order that draws on the inventory. Results keep the real ones. */
final class SearchPrices {
    private SearchPrices() {}

    static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        if (!assignment.shop().mixesPrices()) {
            return search.apply(assignment);
        }
        Order order = assignment.order();
        Order priced = order.withStock(order.stock().stream()
                .map(entry -> entry.withCost(entry.cost()
                        * model(entry, order).map(Stock::costPerArea).orElse(1.0)))
                .toList());
        order.stock().stream()
                .flatMap(entry -> model(entry, order).map(model -> warning(entry, model)).stream())
                .findFirst()
                .ifPresent(assignment.log()::warn);
        MixedCostsWarning.of(priced).forEach(assignment.log()::warn);
        return assignment.searchAs(priced, search, Restocking.to(order, priced));
    }

    /** Stock that is priced by its area, beside stock that is priced in money, gets the rate of the cheapest of those. */
    private static Optional<Stock> model(Stock entry, Order order) {
        if (!entry.isPricedByArea() || entry.quantity() == 0) {
            return Optional.empty();
        }
        return order.stock().stream()
                .filter(other -> other.cost() > 0 && !other.isPricedByArea())
                .filter(other -> other.material().serves(entry.material())
                        || entry.material().serves(other.material()))
                .min(Comparator.comparingDouble(Stock::costPerArea));
    }

    private static String warning(Stock entry, Stock model) {
        return "The stock's costs are in mixed units: " + Wording.quoted(entry.id()) + " is priced by its area, while "
                + Wording.quoted(model.id()) + " costs " + Wording.number(model.cost())
                + ". They were compared at the same price for their area, but the order's cost adds up both."
                + " Give every entry a cost in the same unit, or none.";
    }
}
