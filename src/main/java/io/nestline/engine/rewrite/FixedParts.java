package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.geometry.Offsets;
import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Stock;
import io.nestline.model.Unplaced;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Nests around the copies that stay put. The search sees them as zones, on sheets that are paid for already. */
final class FixedParts {
    private final Order order;
    private final Map<String, Part> parts;
    private final Map<String, Stock> stock;

    /** By the id of their stock. */
    private final Map<String, Layout> fixed = new LinkedHashMap<>();

    private FixedParts(Order order) {
        this.order = order;
        parts = order.partsById();
        stock = order.stockById();
        order.fixedLayouts().forEach(layout -> fixed.put(layout.stock().id(), layout));
    }

    static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        if (assignment.order().stock().stream().allMatch(entry -> entry.fixed().isEmpty())) {
            return search.apply(assignment);
        }
        if (assignment.order().guillotine()) {
            throw new IllegalArgumentException("A saw cannot cut around fixed parts.");
        }
        FixedParts fixed = new FixedParts(assignment.order());
        return assignment.searchAs(fixed.rest(), search, fixed::joined);
    }

    private Order rest() {
        Map<String, Integer> placed = new HashMap<>();
        fixed.values()
                .forEach(layout -> layout.placements()
                        .forEach(placement -> placed.merge(placement.part().id(), 1, Integer::sum)));
        return order.withParts(order.parts().stream()
                        .map(part -> less(part, placed.getOrDefault(part.id(), 0)))
                        .toList())
                .withStock(order.stock().stream()
                        .map(entry ->
                                entry.fixed().isEmpty() ? entry : around(Objects.requireNonNull(fixed.get(entry.id()))))
                        .toList());
    }

    private static Part less(Part part, int placed) {
        return part.withQuantity(Math.max(0, part.quantity() - placed))
                .withFillerQuantity(Math.max(0, part.fillerQuantity() - Math.max(0, placed - part.quantity())));
    }

    /** A roll is still paid for by its length. */
    private Stock around(Layout layout) {
        Stock sheet = layout.stock();
        List<Zone> zones = new ArrayList<>(sheet.zones());
        for (Placement placement : layout.placements()) {
            Shape shape = placement.part().fillHoles()
                    ? placement.shape()
                    : placement.shape().withoutHoles();
            zones.add(new Zone(Zone.BARRED, order.spacing() > 0 ? Offsets.grown(shape, order.spacing()) : shape));
        }
        return new Stock(sheet.id(), sheet.shape(), 1, sheet.isRoll() ? sheet.cost() : 0, zones, layout.material());
    }

    private Nesting joined(Nesting rest) {
        List<Layout> layouts = new ArrayList<>(fixed.values());
        for (Layout layout : rest.layouts()) {
            Layout before = fixed.get(layout.stock().id());
            List<Placement> placements = new ArrayList<>(before == null ? List.of() : before.placements());
            layout.placements()
                    .forEach(placement -> placements.add(new Placement(original(placement.part()), placement.pose())));
            layouts.remove(before);
            layouts.add(new Layout(
                    Objects.requireNonNull(stock.get(layout.stock().id())),
                    layout.repeat(),
                    Math.max(layout.usedLength(), before == null ? layout.usedLength() : before.usedLength()),
                    placements));
        }
        List<Material> materials = order.materials();
        // A fixed sheet that gains nothing goes first, so that the offcut stays on a sheet that the search has
        // shortened.
        layouts.sort(Comparator.comparingInt(layout -> materials.indexOf(layout.material())));
        return new Nesting(
                layouts,
                rest.unplaced().stream()
                        .map(row -> new Unplaced(original(row.part()), row.quantity(), row.reason()))
                        .toList());
    }

    private Part original(Part reduced) {
        return Objects.requireNonNull(parts.get(reduced.id()));
    }
}
