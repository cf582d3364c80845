package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.message.order.OrderDocument;
import io.nestline.methods.Strategies;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.StockShape;
import io.nestline.remnant.Remnant;
import io.nestline.remnant.RemnantFinder;
import io.nestline.remnant.Transposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Packs each material's last sheet once more, along its other side, and keeps whichever leaves the more useful remnants. */
final class SideChoice {
    /** Of the order's budget. One sheet is searched in far less than a plan, and a small order is little more than that. */
    static final double SHARE = 0.25;

    /** Turning a sheet round is not worth less, and rounding must not decide. */
    private static final double LEAST_GAIN = 1.01;

    private final Order order;
    private final RemnantFinder finder;

    SideChoice(Order order, RemnantFinder finder) {
        this.order = order;
        this.finder = finder;
    }

    static boolean appliesTo(OrderDocument document) {
        return document.stockTerms().keepsRemnants()
                && document.search().strategy().equals(Strategies.AUTO)
                && document.order().stock().stream().anyMatch(stock -> stock.shape() instanceof StockShape.Sheet);
    }

    /** {@code search} takes an order and its share of the whole budget. */
    Outcome improve(Outcome found, BiFunction<Order, Double, Outcome> search) {
        Nesting nesting = found.nesting();
        List<Layout> layouts = new ArrayList<>(nesting.layouts());
        List<Integer> last = IntStream.range(0, layouts.size())
                .filter(nesting::hasOffcut)
                .boxed()
                .toList();
        Outcome spent = found;
        for (int index : last) {
            Layout own = layouts.get(index);
            Transposition other = Transposition.of(order, own).orElse(null);
            if (other != null) {
                Outcome tried = search.apply(other.order(), SHARE / last.size());
                spent = sum(spent, tried);
                other.restored(tried.nesting())
                        .filter(turned -> usefulness(turned) > LEAST_GAIN * usefulness(own))
                        .filter(turned -> SheetCheck.faults(order, turned).isEmpty())
                        .ifPresent(turned -> layouts.set(index, turned));
            }
        }
        return spent.withNesting(new Nesting(layouts, nesting.unplaced()));
    }

    private double usefulness(Layout layout) {
        return finder.find("", layout, false).stream()
                .mapToDouble(Remnant::usefulness)
                .sum();
    }

    private static Outcome sum(Outcome first, Outcome second) {
        return new Outcome(
                first.nesting(),
                first.seconds() + second.seconds(),
                first.evaluations() + second.evaluations(),
                first.cacheHits() + second.cacheHits(),
                first.cacheMisses() + second.cacheMisses(),
                first.setUpSeconds() + second.setUpSeconds(),
                first.sequenceHits(),
                first.sequenceMisses(),
                first.leastCost());
    }
}
