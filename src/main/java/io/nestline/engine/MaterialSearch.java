package io.nestline.engine;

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
import java.util.IdentityHashMap;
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
    private final Strategy strategy;
    private final Order order;

    /** In the order of the parts. */
    private final Map<Material, Nesting> nestings = new LinkedHashMap<>();

    private MaterialSearch(Assignment whole, Strategy strategy) {
        this.whole = whole;
        this.strategy = strategy;
        order = whole.order();
        order.materials().forEach(material -> nestings.put(material, new Nesting(List.of(), List.of())));
    }

    static Nesting nest(Assignment assignment, Strategy strategy) {
        List<Material> materials = assignment.order().materials();
        boolean plain = materials.size() <= 1
                && materials.stream()
                        .allMatch(material -> assignment.order().stock().stream()
                                .allMatch(stock -> stock.material().serves(material)));
        return plain ? strategy.nest(assignment) : new MaterialSearch(assignment, strategy).nest();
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
        IdentityHashMap<Stock, Stock> originals = new IdentityHashMap<>();
        List<Stock> left = new ArrayList<>();
        for (Stock stock : own.get().stock()) {
            left.add(stock.quantity() == Stock.UNLIMITED ? stock : stock.withQuantity(stock.leftAfter(others)));
            originals.put(left.get(left.size() - 1), stock);
        }
        Function<Nesting, Nesting> onOwnStock = nesting -> new Nesting(
                nesting.layouts().stream()
                        .map(layout -> new Layout(
                                originals.getOrDefault(layout.stock(), layout.stock()),
                                layout.repeat(),
                                layout.usedLength(),
                                layout.placements(),
                                layout.cuts()))
                        .toList(),
                nesting.unplaced());
        return onOwnStock.apply(strategy.nest(new Assignment(
                own.get().withStock(left),
                whole.types(),
                whole.threads(),
                whole.seed(),
                budget,
                nesting -> onImprovement.accept(onOwnStock.apply(nesting)),
                whole.sequenceHits(),
                whole.sequenceMisses())));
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
