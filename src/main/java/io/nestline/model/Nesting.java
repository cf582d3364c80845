package io.nestline.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The answer to an order. The last layout is the one with the offcut. */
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

    /** What is left of the last sheet beyond its used length; 0 if cuts run through that. */
    public double offcutArea() {
        if (layouts.isEmpty()) {
            return 0;
        }
        Layout last = layouts.get(layouts.size() - 1);
        return last.keepsOffcutWhole() ? last.stockArea() - last.usedArea() : 0;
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
