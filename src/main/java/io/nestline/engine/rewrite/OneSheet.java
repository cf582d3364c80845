package io.nestline.engine.rewrite;

import io.nestline.model.EarlierLayout;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One layout as an order of its own, which goes on from it. A roll is no longer than it was. */
record OneSheet(Order whole, Layout layout) {
    /** The layout's copies have priority 1. {@code offered} are the further ones, with priorities below that. */
    Order order(List<Part> offered) {
        Map<String, Part> parts = new HashMap<>();
        offered.forEach(part -> parts.put(part.id(), part));
        Map<String, Integer> held = copies(layout);
        List<Part> listed = new ArrayList<>();
        for (Part part : whole.parts()) {
            Part more = parts.get(part.id());
            int copies = held.getOrDefault(part.id(), 0);
            if (copies > 0) {
                listed.add(part.withPriority(1)
                        .withQuantity(copies)
                        .withFillerQuantity(more == null ? 0 : more.quantity() + more.fillerQuantity()));
            } else if (more != null) {
                listed.add(more);
            }
        }
        Stock stock = layout.stock();
        StockShape shape =
                stock.isRoll() ? new StockShape.Roll(stock.shape().extentY(), layout.usedLength()) : stock.shape();
        return whole.withParts(listed)
                .withStock(List.of(new Stock(stock.id(), shape, 1, stock.cost(), stock.zones(), stock.material())))
                .withStart(List.of(new EarlierLayout(
                        stock.id(), 1, EarlierLayout.of(layout).positions(), layout.cuts())));
    }

    /** A nesting of {@link #order} in the layout's place, or the layout itself if that lacks any of its copies. */
    Layout restored(Nesting nesting) {
        if (nesting.sheets() != 1) {
            return layout;
        }
        Layout found = nesting.layouts().get(0);
        Map<String, Integer> placed = copies(found);
        if (copies(layout).entrySet().stream()
                .anyMatch(held -> placed.getOrDefault(held.getKey(), 0) < held.getValue())) {
            return layout;
        }
        return withParts(
                new Layout(layout.stock(), layout.repeat(), found.usedLength(), found.placements(), found.cuts()),
                whole.partsById());
    }

    /** With these parts in place of the changed ones that a search saw. */
    static Layout withParts(Layout layout, Map<String, Part> parts) {
        List<Placement> placements = layout.placements().stream()
                .map(copy -> new Placement(
                        Objects.requireNonNull(parts.get(copy.part().id())), copy.pose()))
                .toList();
        return new Layout(layout.stock(), layout.repeat(), layout.usedLength(), placements, layout.cuts());
    }

    /** On one sheet, by the id of their part. */
    static Map<String, Integer> copies(Layout layout) {
        Map<String, Integer> copies = new HashMap<>();
        layout.placements().forEach(placement -> copies.merge(placement.part().id(), 1, Integer::sum));
        return copies;
    }
}
