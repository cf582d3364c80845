package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.model.EarlierLayout;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Nests what is due, which chooses the sheets, and then fills those with parts that are due later. */
final class LaterParts {
    /** For the due parts alone. More may save a sheet, and less leaves more time to fill them. */
    private static final double DUE_SHARE = 0.25;

    private final Assignment assignment;
    private final Function<Assignment, Nesting> search;
    private final Order order;
    private final Set<String> later;
    private final Map<String, Part> parts;

    private LaterParts(Assignment assignment, Function<Assignment, Nesting> search) {
        this.assignment = assignment.withShop(assignment.shop().withChoosesSide(false));
        this.search = search;
        order = assignment.order();
        later = assignment.shop().laterParts();
        parts = order.partsById();
    }

    static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        return assignment.shop().laterParts().isEmpty()
                ? search.apply(assignment)
                : new LaterParts(assignment, search).nest();
    }

    private Nesting nest() {
        Nesting due = due();
        return assignment.log().phase("later parts", () -> filled(due));
    }

    private Nesting due() {
        Order due = order.withParts(order.parts().stream()
                        .filter(part -> !later.contains(part.id()))
                        .toList())
                .withStart(order.start().stream()
                        .map(sheet -> new EarlierLayout(
                                sheet.stockId(),
                                sheet.repeat(),
                                sheet.positions().stream()
                                        .filter(at -> !later.contains(at.partId()))
                                        .toList(),
                                sheet.cuts()))
                        .toList());
        AtomicBoolean complete = new AtomicBoolean();
        Budget share = assignment.budget().portion(DUE_SHARE);
        return assignment
                .withBudget(evaluations -> (complete.get() ? share : assignment.budget()).spend(evaluations))
                .withListener(found -> {
                    complete.set(found.isComplete());
                    assignment.onImprovement().accept(found);
                })
                .searchAs(due, search, found -> found);
    }

    private Nesting filled(Nesting due) {
        Map<String, Integer> open = new HashMap<>();
        order.parts().stream()
                .filter(part -> later.contains(part.id()))
                .forEach(part -> open.put(part.id(), part.fillerQuantity()));
        List<Layout> layouts = new ArrayList<>(due.layouts());
        Nesting best = due;
        for (int at = layouts.size() - 1; at >= 0 && !assignment.budget().isSpent(); at--) {
            Layout own = layouts.get(at);
            Layout filled = filled(own, open, assignment.budget().portion(at == 0 ? 1 : 0.5));
            if (filled.partArea() > own.partArea()) {
                filled.placements()
                        .forEach(placed -> open.computeIfPresent(placed.part().id(), (id, left) -> left - 1));
                layouts.set(at, filled);
                if (own.repeat() > 1) {
                    layouts.add(
                            at,
                            new Layout(own.stock(), own.repeat() - 1, own.usedLength(), own.placements(), own.cuts()));
                    at++;
                }
                best = new Nesting(layouts, due.unplaced());
                assignment.onImprovement().accept(best);
            }
        }
        return best;
    }

    private Layout filled(Layout own, Map<String, Integer> open, Budget budget) {
        List<String> held =
                own.placements().stream().map(placed -> placed.part().id()).toList();
        List<Part> offered = order.parts().stream()
                .map(part -> part.withFillerQuantity(0)
                        .withPriority(later.contains(part.id()) ? 0 : 1)
                        .withQuantity(open.getOrDefault(part.id(), Collections.frequency(held, part.id()))))
                .filter(part -> part.quantity() > 0)
                .toList();
        Stock stock = own.stock();
        StockShape shape =
                stock.isRoll() ? new StockShape.Roll(stock.shape().extentY(), own.usedLength()) : stock.shape();
        EarlierLayout start = EarlierLayout.of(own);
        Order sheet = order.withParts(offered)
                .withStock(List.of(new Stock(stock.id(), shape, 1, stock.cost(), stock.zones(), stock.material())))
                .withStart(List.of(new EarlierLayout(stock.id(), 1, start.positions(), start.cuts())));
        Nesting found = search.apply(assignment.aside(sheet, budget));
        if (found.sheets() != 1
                || found.unplaced().stream()
                        .anyMatch(row -> !later.contains(row.part().id()))) {
            return own;
        }
        Layout layout = found.layouts().get(0);
        return new Layout(
                stock,
                1,
                layout.usedLength(),
                layout.placements().stream()
                        .map(placed -> new Placement(
                                Objects.requireNonNull(parts.get(placed.part().id())), placed.pose()))
                        .toList(),
                layout.cuts());
    }
}
