package io.nestline.message.order;

import io.nestline.model.RemnantSize;
import io.nestline.model.Stock;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an order says about stock beyond its own.
 *
 * @param inventory whether it may be nested on stored stock, and its remnants are to be stored
 * @param leastRemnant absent for the shop's own
 * @param allotted the ids of those entries of its stock that have come from the inventory
 */
public record StockTerms(boolean inventory, @Nullable RemnantSize leastRemnant, Set<String> allotted) {
    public static final StockTerms NONE = new StockTerms(false, null);

    /** Stands in while an order has no stock at all, which the engine's orders do not allow for. */
    public static final Stock NO_STOCK = Stock.sheets("", 1, 1).withQuantity(0);

    /** Before anything is allotted. */
    public StockTerms(boolean inventory, @Nullable RemnantSize leastRemnant) {
        this(inventory, leastRemnant, Set.of());
    }

    /** Whether its layouts and figures are to be made for remnants on any side. */
    public boolean keepsRemnants() {
        return inventory || leastRemnant != null;
    }
}
