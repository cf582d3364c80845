package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Nests an order one material after another, within its one budget. Each gets a first layout before any is searched, so
 * that a whole nesting exists at once. Stock that serves several is shared out as they take it, by priority.
 */
final class MaterialSearch {
    private final Assignment whole;
    private final Function<Assignment, Nesting> search;
    private final Order order;

    /** In the order of the parts. */
    private final Map<Material, Nesting> nestings = new LinkedHashMap<>();

    private MaterialSearch(Assignment whole, Function<Assignment, Nesting> search) {
        this.whole = whole;
        this.search = search;
        order = whole.order();
        order.materials().forEach(material -> nestings.put(material, new Nesting(List.of(), List.of())));
    }

    static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        List<Material> materials = assignment.order().materials();
        boolean plain = materials.size() <= 1
                && materials.stream()
                        .allMatch(material -> assignment.order().stock().stream()
                                .allMatch(stock -> stock.material().serves(material)));
        return plain ? search.apply(assignment) : new MaterialSearch(assignment, search).nest();
    }

    private Nesting nest() {
        // Small ones first, as they are the likeliest to end early and pass their time on.
        List<Material> queue = new ArrayList<>(nestings.keySet());
        queue.sort(Comparator.comparingDouble((Material material) ->
                        -parts(material).mapToDouble(Part::priority).max().orElseThrow())
                .thenComparingDouble(this::weight));
        for (Material material : queue) {
            nestings.put(material, search(material, evaluations -> 1, nesting -> {}));
        }
        whole.onImprovement().accept(joined());
        double left = queue.stream().mapToDouble(this::weight).sum();
        for (Material material : queue) {
            // With no time left, it is nested again only to take stock that the others have since given back.
            if (!whole.budget().isSpent()
                    || !Objects.requireNonNull(nestings.get(material)).isComplete()) {
                Consumer<Nesting> report = nesting -> {
                    if (!nesting.equals(nestings.put(material, nesting))) {
                        whole.onImprovement().accept(joined());
                    }
                };
                report.accept(search(material, whole.budget().portion(Math.min(1, weight(material) / left)), report));
            }
            left -= weight(material);
        }
        return joined();
    }

    private Stream<Part> parts(Material material) {
        return order.parts().stream().filter(part -> part.material().equals(material));
    }

    /** A material's claim on the budget. It grows more slowly than its copies, which are searched as repeats. */
    private double weight(Material material) {
        return Math.sqrt(1.0 + parts(material).mapToInt(Part::quantity).sum());
    }

    private Nesting search(Material material, Budget budget, Consumer<Nesting> onImprovement) {
        Optional<Order> own = order.forMaterial(material);
        if (own.isEmpty()) {
            String reason = "No stock is of " + material.label(order.units()) + ". The stock is of "
                    + order.stock().stream()
                            .map(stock -> stock.material().label(order.units()))
                            .distinct()
                            .limit(5)
                            .collect(Collectors.joining(", "))
                    + ". Add stock of that material and thickness, or correct the part's.";
            return new Nesting(
                    List.of(),
                    parts(material)
                            .filter(part -> part.quantity() > 0)
                            .map(part -> new Unplaced(part, part.quantity(), reason))
                            .toList());
        }
        List<Layout> others = joined().layouts().stream()
                .filter(layout -> !layout.material().equals(material))
                .toList();
        Order left = own.get()
                .withStock(own.get().stock().stream()
                        .map(stock -> stock.quantity() == Stock.UNLIMITED
                                ? stock
                                : stock.withQuantity(stock.leftAfter(others)))
                        .toList());
        return whole.withBudget(budget)
                .withListener(onImprovement)
                .searchAs(left, search, Restocking.to(own.get(), left));
    }

    private Nesting joined() {
        return new Nesting(
                nestings.values().stream()
                        .flatMap(nesting -> nesting.layouts().stream())
                        .toList(),
                nestings.values().stream()
                        .flatMap(nesting -> nesting.unplaced().stream())
                        .toList());
    }
}
