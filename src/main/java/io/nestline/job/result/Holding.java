package io.nestline.job.result;

import io.nestline.message.LayoutMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** So many copies of one part on each sheet of a layout, and their shares of all its parts' area and of their outlines' length. */
public record Holding(String orderId, String partId, int copies, double areaShare, double lengthShare) {
    public static List<Holding> of(LayoutMessage layout) {
        Map<List<String>, Integer> counts = new HashMap<>();
        layout.cutting()
                .placements()
                .forEach(placed -> counts.merge(List.of(placed.orderId(), placed.partId()), 1, Integer::sum));
        List<Holding> measured = layout.cutting().parts().stream()
                .map(part -> {
                    String orderId = Objects.requireNonNullElse(part.orderId(), layout.orderId());
                    int copies = counts.getOrDefault(List.of(orderId, part.id()), 0);
                    PartMeasures one = PartMeasures.of(part.toPart(part.id()));
                    return new Holding(orderId, part.id(), copies, copies * one.area(), copies * one.cutLength());
                })
                .toList();
        double area = measured.stream().mapToDouble(Holding::areaShare).sum();
        double length = measured.stream().mapToDouble(Holding::lengthShare).sum();
        return measured.stream()
                .map(own -> new Holding(
                        own.orderId, own.partId, own.copies, own.areaShare / area, own.lengthShare / length))
                .toList();
    }
}
