package io.nestline.job.result;

import io.nestline.engine.Outcome;
import io.nestline.message.Figures;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.PhaseFigures;
import io.nestline.model.Placement;
import io.nestline.model.StockBound;
import io.nestline.model.Unplaced;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Adds up the figures of a nesting, measuring each part once however many copies there are. */
final class Tally {
    private final Map<String, PartMeasures> measures;
    private final Order order;

    Tally(OrderDocument document) {
        this(document.order(), PartMeasures.of(document));
    }

    private Tally(Order order, Map<String, PartMeasures> measures) {
        this.order = order;
        this.measures = measures;
    }

    /** For the parts of one material. */
    Tally of(Material material) {
        return new Tally(
                order.withParts(order.parts().stream()
                        .filter(part -> part.material().equals(material))
                        .toList()),
                measures);
    }

    /** Of one sheet. */
    double partArea(Layout layout) {
        return layout.placements().stream()
                .mapToDouble(placement -> of(placement).area())
                .sum();
    }

    /** Of one sheet, with common lines counted once. */
    double cutLength(Layout layout) {
        return layout.placements().stream()
                        .mapToDouble(placement -> of(placement).cutLength())
                        .sum()
                - order.commonLines().sharedLength(layout, order.units());
    }

    /** {@code timed} says whether the machine's travel and time are to be given. */
    Figures figures(Outcome outcome, Function<Layout, SheetFigures> sheets, boolean timed) {
        Nesting nesting = outcome.nesting();
        int placed = 0;
        long pierces = 0;
        double partArea = 0;
        double cutLength = 0;
        double sawLength = 0;
        long sawCuts = 0;
        double offcutArea = 0;
        double rapidDistance = 0;
        double machineSeconds = 0;
        for (Layout layout : nesting.layouts()) {
            placed += layout.repeat() * layout.placements().size();
            partArea += layout.repeat() * partArea(layout);
            SheetFigures sheet = sheets.apply(layout);
            cutLength += layout.repeat() * sheet.cutLength();
            offcutArea += layout.repeat() * sheet.offcutArea();
            rapidDistance += layout.repeat() * Objects.requireNonNullElse(sheet.rapidDistance(), 0.0);
            machineSeconds += layout.repeat() * Objects.requireNonNullElse(sheet.machineSeconds(), 0.0);
            sawLength += layout.repeat() * layout.sawLength();
            sawCuts += (long) layout.repeat() * layout.cuts().size();
            for (Placement placement : layout.placements()) {

                pierces += (long) layout.repeat() * of(placement).pierces();
            }
        }
        double stockArea = nesting.stockArea();
        StockBound bound = bound(outcome);
        return new Figures(
                placed == 0 ? 0 : partArea / stockArea,
                placed == 0 ? 0 : partArea / (stockArea - offcutArea),
                nesting.sheets(),
                nesting.cost(),
                bound.sheets(),
                bound.cost(),
                placed,
                nesting.unplaced().stream().mapToInt(Unplaced::quantity).sum(),
                partArea,
                stockArea,
                offcutArea,
                Math.max(0, stockArea - offcutArea - partArea),
                cutLength,
                pierces,
                order.guillotine() ? sawLength : null,
                order.guillotine() ? sawCuts : null,
                timed && placed > 0 ? rapidDistance : null,
                timed && placed > 0 ? machineSeconds : null,
                rounded(outcome.seconds()),
                outcome.evaluations(),
                outcome.cacheHits() + outcome.sequenceHits(),
                outcome.cacheMisses() + outcome.sequenceMisses(),
                outcome.sequenceMisses() == 0 ? null : outcome.sequenceHits(),
                outcome.sequenceMisses() == 0 ? null : outcome.sequenceMisses(),
                outcome.phases().stream()
                        .map(phase -> new PhaseFigures(phase.name(), rounded(phase.seconds()), phase.improvements()))
                        .toList());
    }

    private static double rounded(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }

    /** For the ordered copies that are placed. */
    private StockBound bound(Outcome outcome) {
        Nesting nesting = outcome.nesting();
        Map<String, Integer> unplaced = new HashMap<>();
        nesting.unplaced().forEach(row -> unplaced.merge(row.part().id(), row.quantity(), Integer::sum));
        double spacing = order.commonLines().kerfs().values().stream().reduce(order.spacing(), Math::min);
        StockBound bound = StockBound.of(order.withSpacing(spacing)
                .withParts(order.parts().stream()
                        .map(part -> part.withQuantity(part.quantity() - unplaced.getOrDefault(part.id(), 0)))
                        .toList()));
        if (nesting.isComplete() && outcome.leastCost() > 0) {
            bound = bound.atLeast(new StockBound(0, outcome.leastCost()).inWholeSheets(order));
        }
        // A layout may use the tolerance, which the bound does not allow for.
        return new StockBound(Math.min(bound.sheets(), nesting.sheets()), Math.min(bound.cost(), nesting.cost()));
    }

    private PartMeasures of(Placement placement) {
        return Objects.requireNonNull(measures.get(placement.part().id()));
    }
}
