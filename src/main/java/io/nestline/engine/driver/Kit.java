package io.nestline.engine.driver;

import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.StockBound;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** An order that is some smaller one several times over. That kit is nested once, and repeated. */
final class Kit implements Phase {
    /** A larger kit is no easier than its order. */
    private static final int MOST_COPIES = 400;

    /** A kit's last sheet may be half empty, so the whole order keeps most of the time. */
    private static final double SHARE = 0.35;

    private final Planning planning;
    private final int times;

    Kit(Planning planning) {
        this.planning = planning;
        times = Arrays.stream(planning.demand.quantities())
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    /** Not if the order has no kit, or if repeating it could not beat the best plan. */
    @Override
    public boolean applies() {
        if (times < 2 || planning.demand.items() < 2 || planning.demand.copies() / times > MOST_COPIES) {
            return false;
        }
        Order kit = kit();
        Plan best = planning.gate.plan();
        return kit.stock().stream().anyMatch(entry -> entry.quantity() > 0)
                && !planning.hasLeastCost()
                && (times * StockBound.of(kit).cost() <= best.cost() || !planning.isComplete(best));
    }

    @Override
    public double share() {
        return SHARE;
    }

    private Order kit() {
        Order whole = planning.catalogue.order();
        int[] copies = planning.demand.byKind(planning.demand.quantities());
        List<Part> parts = planning.catalogue.kinds().stream()
                .map(kind ->
                        kind.part().withQuantity(copies[kind.index()] / times).withFillerQuantity(0))
                .toList();
        // A roll is repeated in blocks of a better length than a kit's.
        List<Stock> stock = whole.stock().stream()
                .map(entry -> entry.withQuantity(entry.isRoll() ? 0 : entry.quantity() / times))
                .toList();
        return whole.withParts(parts).withStock(stock).withStart(List.of());
    }

    @Override
    public void run(Budget phase) {
        Catalogue catalogue = planning.catalogue;
        Budget budget = phase.until(planning::hasLeastCost);
        Planning once = new Planning(
                planning.assignment
                        .aside(kit(), budget)
                        .withSeed(planning.searchers.first().random().bits()),
                false);
        Driver.search(once, budget.until(once::hasLeastCost));
        Remainder remainder = new Remainder(planning.demand);
        for (Fill fill : once.gate.plan().fills()) {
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
        planning.offerCompleted(remainder);
    }
}
