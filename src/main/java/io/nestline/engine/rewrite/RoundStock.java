package io.nestline.engine.rewrite;

import io.nestline.geometry.Circle;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Placement;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts round parts that the search left over on round stock that it left over: it misses exact fits between arcs. */
final class RoundStock {
    private RoundStock() {}

    static Nesting filled(Nesting nesting, Order order) {
        if (nesting.isComplete() || order.guillotine()) {
            return nesting;
        }
        double tolerance = order.units().tolerance() / 10;
        List<Layout> layouts = new ArrayList<>(nesting.layouts());
        List<Unplaced> unplaced = new ArrayList<>(nesting.unplaced());
        for (Stock stock : order.stock()) {
            Optional<Circle> blank = stock.shape() instanceof StockShape.Irregular irregular
                            && irregular.outline().holes().isEmpty()
                            && stock.zones().isEmpty()
                    ? Circle.of(irregular.outline().outer(), tolerance)
                    : Optional.empty();
            if (blank.isEmpty()) {
                continue;
            }
            int left = stock.leftAfter(layouts);
            for (Unplaced row : unplaced.stream()
                    .sorted(Comparator.comparingDouble(row -> -row.part().priority()))
                    .toList()) {
                Optional<Circle> rim = Circle.of(row.part().shape().outer(), tolerance)
                        .filter(circle ->
                                circle.radius() + order.margin() <= blank.get().radius() + tolerance);
                int copies = Math.min(left, row.quantity());
                if (rim.isPresent() && copies > 0) {
                    Vertex centre = new Vertex(blank.get().x(), blank.get().y());
                    Placement placement = new Placement(row.part(), Inlays.concentric(row.part(), rim.get(), centre));
                    layouts.add(
                            0,
                            new Layout(
                                    stock,
                                    copies,
                                    centre.x() + rim.get().radius() + order.margin(),
                                    List.of(placement)));
                    left -= copies;
                    unplaced.set(
                            unplaced.indexOf(row), new Unplaced(row.part(), row.quantity() - copies, row.reason()));
                }
            }
        }
        return new Nesting(
                layouts, unplaced.stream().filter(row -> row.quantity() > 0).toList());
    }
}
