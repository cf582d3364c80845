package io.nestline.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The answer to an order. A material's layouts stand together, and the last of them is the one with the offcut. */
public record Nesting(List<Layout> layouts, List<Unplaced> unplaced) {
    public Nesting {
        layouts = List.copyOf(layouts);
        unplaced = List.copyOf(unplaced);
    }

    /** With the order's copies that the layouts lack as unplaced, each for its reason. */
    public static Nesting of(List<Layout> layouts, Order order, Function<Part, String> reason) {
        Map<String, Long> placed = new HashMap<>();
        layouts.forEach(layout -> layout.placements()
                .forEach(placement -> placed.merge(placement.part().id(), (long) layout.repeat(), Long::sum)));
        List<Unplaced> unplaced = new ArrayList<>();
        for (Part part : order.parts()) {
            long missing = part.quantity() - placed.getOrDefault(part.id(), 0L);
            if (missing > 0) {
                unplaced.add(new Unplaced(part, (int) missing, reason.apply(part)));
            }
        }
        return new Nesting(layouts, unplaced);
    }

    public boolean isComplete() {
        return unplaced.isEmpty();
    }

    public int sheets() {
        return layouts.stream().mapToInt(Layout::repeat).sum();
    }

    public double partArea() {
        return total(Layout::partArea);
    }

    public double stockArea() {
        return total(Layout::stockArea);
    }

    public double cost() {
        return total(Layout::cost);
    }

    /** Whether the layout at an index is the last of its material, and so the one with the offcut. */
    public boolean hasOffcut(int index) {
        return index == layouts.size() - 1
                || !layouts.get(index).material().equals(layouts.get(index + 1).material());
    }

    /** What is left of each material's last sheet beyond its used length; 0 where cuts run through that. */
    public double offcutArea() {
        return IntStream.range(0, layouts.size())
                .filter(this::hasOffcut)
                .mapToDouble(index -> layouts.get(index).offcutArea())
                .sum();
    }

    public Nesting forMaterial(Material material) {
        return new Nesting(
                layouts.stream()
                        .filter(layout -> layout.material().equals(material))
                        .toList(),
                unplaced.stream()
                        .filter(row -> row.part().material().equals(material))
                        .toList());
    }

    /** Part area over the whole area of the stock used; 0 when nothing is placed. */
    public double utilization() {
        return layouts.isEmpty() ? 0 : partArea() / stockArea();
    }

    /** Utilisation with the offcut credited. */
    public double netUtilization() {
        return layouts.isEmpty() ? 0 : partArea() / (stockArea() - offcutArea());
    }

    private double total(ToDoubleFunction<Layout> perSheet) {
        return layouts.stream()
                .mapToDouble(layout -> layout.repeat() * perSheet.applyAsDouble(layout))
                .sum();
    }
}
