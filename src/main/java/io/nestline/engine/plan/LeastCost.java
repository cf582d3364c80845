package io.nestline.engine.plan;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Order;
import io.nestline.model.StockBound;
import java.util.function.DoubleConsumer;

/** The cost below which no plan that places all can go, as far as is proven so far. Thread safe. */
public final class LeastCost {
    /** Sums of the same costs in another order differ by less than this. */
    private static final double ROUNDING = 1e-9;

    private final Order order;
    private final DoubleConsumer onProof;
    private volatile double cost;

    /** {@code onProof} gets each cost that a search proves beyond what the order's sizes say. */
    public LeastCost(Catalogue catalogue, DoubleConsumer onProof) {
        this.onProof = onProof;
        order = catalogue
                .order()
                .withParts(catalogue.kindsByRank().stream().map(Kind::part).toList());
        cost = StockBound.of(order).cost();
    }

    public synchronized void raiseTo(double proven) {
        if (proven > cost) {
            cost = new StockBound(0, proven).inWholeSheets(order).cost();
            onProof.accept(cost);
        }
    }

    public boolean isReachedBy(double planCost) {
        return planCost <= cost * (1 + ROUNDING);
    }
}
