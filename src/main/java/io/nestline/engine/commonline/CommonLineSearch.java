package io.nestline.engine.commonline;

import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Unplaced;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes a strategy through an order of one material whose parts may share cuts. */
public final class CommonLineSearch {
    /** With more kinds, a layout at the kerf alone nearly always has gaps that are neither the kerf nor the spacing. */
    private static final int MOST_KINDS_AT_THE_KERF = 4;

    private static final double SHARE_AT_THE_KERF = 0.3;

    private final Assignment assignment;
    private final Function<Assignment, Nesting> strategy;
    private final Order order;
    private final double kerf;

    private CommonLineSearch(Assignment assignment, Function<Assignment, Nesting> strategy, double kerf) {
        this.assignment = assignment;
        this.strategy = strategy;
        this.kerf = kerf;
        order = assignment.order();
    }

    /** Any other order goes straight to the strategy. */
    public static Nesting nest(Assignment assignment, Function<Assignment, Nesting> strategy) {
        Order order = assignment.order();
        OptionalDouble kerf = order.parts().isEmpty() || order.guillotine()
                ? OptionalDouble.empty()
                : order.commonLines().kerf(order.parts().get(0).material());
        return kerf.isPresent() && kerf.getAsDouble() < order.spacing()
                ? new CommonLineSearch(assignment, strategy, kerf.getAsDouble()).nest()
                : strategy.apply(assignment);
    }

    /** Closing up a layout at the spacing never costs stock. One that was laid at the kerf may also save some. */
    private Nesting nest() {
        Optional<Nesting> atTheKerf = suitsTheKerf()
                ? closedUp(search(kerf, assignment.budget().portion(SHARE_AT_THE_KERF), unsound -> {}))
                : Optional.empty();
        Nesting spaced = search(order.spacing(), assignment.budget().portion(1), assignment.onImprovement());
        Nesting closed = new Nesting(
                spaced.layouts().stream()
                        .map(layout -> best(layout, false).orElse(layout))
                        .toList(),
                spaced.unplaced());
        Nesting best = atTheKerf.filter(rival -> isBetter(rival, closed)).orElse(closed);
        assignment.onImprovement().accept(best);
        return best;
    }

    private boolean suitsTheKerf() {
        return order.parts().size() <= MOST_KINDS_AT_THE_KERF
                && order.parts().stream()
                        .map(part -> part.shape().outer())
                        .allMatch(outline -> outline.signedArea()
                                > 0.95
                                        * outline.bounds().width()
                                        * outline.bounds().height());
    }

    /** What such a search proves of the cost does not hold for the order. */
    private Nesting search(double spacing, Budget budget, Consumer<Nesting> onImprovement) {
        return strategy.apply(new Assignment(
                order.withSpacing(spacing),
                assignment.types(),
                assignment.threads(),
                assignment.seed(),
                budget,
                onImprovement,
                assignment.sequenceHits(),
                assignment.sequenceMisses()));
    }

    /** Empty if some gap is still neither the kerf nor the spacing. */
    private Optional<Nesting> closedUp(Nesting nesting) {
        List<Layout> layouts = nesting.layouts().stream()
                .flatMap(layout -> best(layout, true).stream())
                .toList();
        return layouts.size() == nesting.layouts().size()
                ? Optional.of(new Nesting(layouts, nesting.unplaced()))
                : Optional.empty();
    }

    private Optional<Layout> best(Layout layout, boolean inDoubt) {
        return Stream.of(true, false)
                .map(alongFirst -> new Sliding(order, layout, kerf).closeUp(alongFirst))
                .filter(sliding -> !inDoubt || sliding.isSound())
                .map(Sliding::layout)
                .max(Comparator.comparingDouble(this::shared));
    }

    private double shared(Layout layout) {
        return layout.repeat() * order.commonLines().sharedLength(layout, order.units());
    }

    private boolean isBetter(Nesting one, Nesting other) {
        if (!one.isComplete() || !other.isComplete()) {
            return one.isComplete()
                    || (!other.isComplete()
                            && one.unplaced().stream().allMatch(row -> row.quantity() <= missing(other, row.part())));
        }
        if (Math.abs(one.cost() - other.cost()) > 1e-9 * other.cost()) {
            return one.cost() < other.cost();
        }
        return one.layouts().stream().mapToDouble(this::shared).sum()
                >= other.layouts().stream().mapToDouble(this::shared).sum();
    }

    private static int missing(Nesting nesting, Part part) {
        return nesting.unplaced().stream()
                .filter(row -> row.part().id().equals(part.id()))
                .mapToInt(Unplaced::quantity)
                .sum();
    }
}
