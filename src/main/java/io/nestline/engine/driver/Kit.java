package io.nestline.engine.driver;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.StockBound;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An order that is some smaller one several times over. That kit is nested once, and repeated. */
final class Kit {
    /** A larger kit is no easier than its order. */
    private static final int MOST_COPIES = 400;

    private final Planning planning;
    private final Order order;
    private final int times;

    private Kit(Planning planning, Order order, int times) {
        this.planning = planning;
        this.order = order;
        this.times = times;
    }

    /** Empty if the order has no kit, or if repeating it could not beat the best plan. */
    static Optional<Kit> of(Planning planning) {
        Demand demand = planning.demand;
        int times = Arrays.stream(demand.quantities())
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        if (times < 2
                || demand.items() < 2
                || Arrays.stream(demand.quantities()).sum() / times > MOST_COPIES) {
            return Optional.empty();
        }
        Order whole = planning.catalogue.order();
        int[] copies = demand.byKind(demand.quantities());
        List<Part> parts = planning.catalogue.kinds().stream()
                .map(kind ->
                        kind.part().withQuantity(copies[kind.index()] / times).withFillerQuantity(0))
                .toList();
        // A roll is repeated in blocks of a better length than a kit's.
        List<Stock> stock = whole.stock().stream()
                .map(entry -> entry.withQuantity(entry.isRoll() ? 0 : entry.quantity() / times))
                .toList();
        Order kit = new Order(
                whole.id(),
                whole.units(),
                whole.spacing(),
                whole.margin(),
                parts,
                stock,
                whole.guillotine(),
                whole.saw());
        boolean mayGain = stock.stream().anyMatch(entry -> entry.quantity() > 0)
                && (times * StockBound.of(kit).cost() <= planning.selected().cost()
                        || !planning.isComplete(planning.selected()));
        return mayGain ? Optional.of(new Kit(planning, kit, times)) : Optional.empty();
    }

    void nest(Budget budget) {
        if (budget.isSpent()) {
            return;
        }
        Catalogue catalogue = planning.catalogue;
        Planning once = new Planning(
                new Catalogue(order, catalogue.session()),
                planning.searchers.size(),
                planning.searchers.first().random().bits(),
                budget,
                nesting -> {},
                cost -> {});
        new Planner(once).search(false, once.untilLeastCost(budget));
        Remainder remainder = new Remainder(planning.demand);
        for (Fill fill : once.selected().fills()) {
            // The two catalogues have the same parts and stock in the same order, and so the same orientations.
            List<Piece> pieces = fill.pieces().stream()
                    .map(piece -> new Piece(
                            catalogue.kinds().get(piece.kind().index()), piece.orientation(), piece.x(), piece.y()))
                    .toList();
            Pattern pattern = new FillPattern(
                    planning.demand,
                    Fill.tight(catalogue.blanks().get(fill.blank().index()), pieces)
                            .withCuts(fill.cuts()));
            planning.pool.add(pattern);
            remainder.cut(pattern, times);
        }
        planning.complete(remainder, evaluations -> 0);
    }
}
