package io.nestline.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The answer to an order. A material's layouts stand together, and the last of them is the one with the offcut. */
public record Nesting(List<Layout> layouts, List<Unplaced> unplaced) {
    public Nesting {
        layouts = List.copyOf(layouts);
        unplaced = List.copyOf(unplaced);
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
