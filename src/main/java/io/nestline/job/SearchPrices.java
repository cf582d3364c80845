package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.message.error.Wording;
import io.nestline.message.order.MixedCostsWarning;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The prices at which the search sees the stock of an order that draws on the inventory. Results keep the real ones. */
final class SearchPrices {
    private final Map<String, Stock> real = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Order priced;

    SearchPrices(Order order, boolean inventory) {
        List<Stock> stock = new ArrayList<>();
        for (Stock entry : order.stock()) {
            stock.add(inventory ? entry.withCost(comparableCost(entry, order)) : entry);
            if (!stock.get(stock.size() - 1).equals(entry)) {
                real.put(entry.id(), entry);
            }
        }
        priced = order.withStock(stock);
        if (inventory) {
            warnings.addAll(MixedCostsWarning.of(priced));
        }
    }

    /** Stock that is priced by its area, beside stock that is priced in money, gets the lowest of their rates. */
    private double comparableCost(Stock entry, Order order) {
        if (!entry.isPricedByArea() || entry.quantity() == 0) {
            return entry.cost();
        }
        Optional<Stock> model = order.stock().stream()
                .filter(other -> other.cost() > 0 && !other.isPricedByArea())
                .filter(other -> other.material().serves(entry.material())
                        || entry.material().serves(other.material()))
                .min(Comparator.comparingDouble(Stock::costPerArea));
        if (model.isPresent() && warnings.isEmpty()) {
            warnings.add(
                    "The stock's costs are in mixed units: " + Wording.quoted(entry.id())
                            + " is priced by its area, while "
                            + Wording.quoted(model.get().id()) + " costs "
                            + Wording.number(model.get().cost())
                            + ". They were compared at the same price for their area, but the order's cost adds up both. Give every entry a cost in the same unit, or none.");
        }
        return entry.cost() * model.map(Stock::costPerArea).orElse(1.0);
    }

    Order forTheSearch() {
        return priced;
    }

    List<String> warnings() {
        return warnings;
    }

    Outcome restored(Outcome found) {
        return real.isEmpty() ? found : Outcomes.restocked(found, real, 0);
    }
}
