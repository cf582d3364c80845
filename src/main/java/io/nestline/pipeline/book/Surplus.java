package io.nestline.pipeline.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses the layouts that must go once an order has more copies planned than it wants. */
final class Surplus {
    private final BookedOrder order;

    /** By line. It is negative where more has gone than had to. */
    private final int[] excess;

    private Surplus(BookedOrder order) {
        this.order = order;
        excess = IntStream.range(0, order.lines.size())
                .map(at -> {
                    Line line = order.lines.get(at);
                    return Math.min(
                            line.sums().planned(),
                            line.spare() - order.terms().lines().get(at).fillers());
                })
                .toArray();
    }

    /** Those that take the least wanted work with them go first, and none goes that the others make needless. */
    static List<BookedLayout> among(Supplier<List<BookedLayout>> layouts, BookedOrder order) {
        Surplus surplus = new Surplus(order);
        List<BookedLayout> chosen = new ArrayList<>();
        if (!surplus.remains()) {
            return chosen;
        }
        List<BookedLayout> candidates = new ArrayList<>(layouts.get());
        // Of equals, the last is the least likely to be on a machine already.
        Collections.reverse(candidates);
        while (surplus.remains()) {
            candidates.removeIf(layout -> surplus.unwantedShare(layout) == 0);
            BookedLayout best = Collections.max(candidates, Comparator.comparingDouble(surplus::unwantedShare));
            candidates.removeIf(layout -> layout.id().equals(best.id()));
            chosen.add(best);
            surplus.count(best, -1);
        }
        for (Iterator<BookedLayout> each = chosen.iterator(); each.hasNext(); ) {
            BookedLayout layout = each.next();
            surplus.count(layout, 1);
            if (surplus.remains()) {
                surplus.count(layout, -1);
            } else {
                each.remove();
            }
        }
        return chosen;
    }

    private boolean remains() {
        return IntStream.of(excess).anyMatch(copies -> copies > 0);
    }

    /** Of the area of its uncut copies. */
    private double unwantedShare(BookedLayout layout) {
        return layout.planned() == 0
                ? 0
                : layout.holdingsOf(order.id())
                        .mapToObj(layout.account().holdings()::get)
                        .mapToDouble(holding -> {
                            int copies = layout.planned() * holding.copies();
                            int unwanted = order.placeOf(holding.partId())
                                    .map(at -> Math.max(0, excess[at]))
                                    .orElse(0);
                            return holding.areaShare() * Math.min(unwanted, copies) / copies;
                        })
                        .sum();
    }

    private void count(BookedLayout layout, int sign) {
        layout.holdingsOf(order.id())
                .mapToObj(layout.account().holdings()::get)
                .forEach(holding -> order.placeOf(holding.partId())
                        .ifPresent(at -> excess[at] += sign * layout.planned() * holding.copies()));
    }
}
