package io.nestline.engine.rewrite;

import io.nestline.geometry.Pose;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import io.nestline.model.Zone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One layout's task with x and y exchanged. The search always packs towards x = 0, so on the exchanged sheet it packs
 * towards y = 0 of the real one. The exchange is a mirror image, and so are the parts that the search gets.
 */
record Transposition(Order whole, Layout layout) {
    private static final Pose MIRROR = Pose.turned(0, true);
    private static final Pose EXCHANGE = Pose.turned(-90, true);

    /** Of just the layout's copies, on one sheet. */
    Order order() {
        Map<String, Integer> copies = new HashMap<>();
        layout.placements().forEach(placement -> copies.merge(placement.part().id(), 1, Integer::sum));
        Stock stock = layout.stock();
        Saw saw = whole.saw();
        return whole.withStart(List.of())
                .withSaw(new Saw(saw.stages(), exchanged(saw.firstCut()), saw.trim()))
                .withStock(List.of(Stock.sheets(
                                stock.id(),
                                stock.shape().extentY(),
                                stock.shape().extentX())
                        .withQuantity(1)
                        .withZones(stock.zones().stream()
                                .map(zone ->
                                        new Zone(zone.quality(), zone.shape().placed(EXCHANGE)))
                                .toList())))
                .withParts(whole.parts().stream()
                        .filter(part -> copies.containsKey(part.id()))
                        .map(part -> part.withShape(part.shape().placed(MIRROR))
                                .withQuantity(copies.getOrDefault(part.id(), 0))
                                .withFillerQuantity(0)
                                .withRotations(new Rotations(
                                        part.rotations().degrees().stream()
                                                .map(Transposition::exchanged)
                                                .toList(),
                                        part.rotations().toleranceDegrees())))
                        .toList());
    }

    /** A nesting of {@link #order} on the real sheet; empty if it leaves a copy out. */
    Optional<Layout> restored(Nesting nesting) {
        if (!nesting.isComplete() || nesting.sheets() != 1) {
            return Optional.empty();
        }
        Layout found = nesting.layouts().get(0);
        Map<String, Part> parts = whole.partsById();
        List<Placement> placements = found.placements().stream()
                .map(placed -> new Placement(
                        Objects.requireNonNull(parts.get(placed.part().id())),
                        new Pose(
                                placed.pose().y(),
                                placed.pose().x(),
                                exchanged(placed.pose().rotationDegrees()),
                                placed.pose().mirrored())))
                .toList();
        return Optional.of(new Layout(
                layout.stock(),
                layout.repeat(),
                Layout.of(layout.stock(), 1, placements, whole.margin()).usedLength(),
                placements,
                found.cuts().stream()
                        .map(cut -> new Cut(cut.fromY(), cut.fromX(), cut.toY(), cut.toX()))
                        .toList()));
    }

    private static double exchanged(double degrees) {
        return ((270 - degrees) % 360 + 360) % 360;
    }

    private static Saw.FirstCut exchanged(Saw.FirstCut axis) {
        return switch (axis) {
            case X -> Saw.FirstCut.Y;
            case Y -> Saw.FirstCut.X;
            case ANY -> Saw.FirstCut.ANY;
        };
    }
}
