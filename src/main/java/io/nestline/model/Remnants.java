package io.nestline.model;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Trimming;
import java.util.List;
import java.util.Optional;

/** Makes stock of what a layout leaves. */
public final class Remnants {
    /** A strip with less than this between its margins is scrap. */
    private static final double NARROWEST_MILLIMETRES = 5;

    private Remnants() {}

    /**
     * All that lies beyond the used length, moved to start at x = 0, with its zones, its metadata and its share of the cost. There is
     * none if cuts run through it.
     */
    public static Optional<Stock> of(String id, Layout layout, Order order) {
        Stock stock = layout.stock();
        double rest = stock.shape().bounds().maxX() - layout.usedLength();
        if (Double.isInfinite(rest)
                || isCutThrough(layout, order)
                || rest
                        < 2 * order.margin()
                                + NARROWEST_MILLIMETRES / order.units().millimetres()) {
            return Optional.empty();
        }
        Pose toOrigin = new Pose(-layout.usedLength(), 0, 0, false);
        Optional<StockShape> shape;
        if (stock.shape() instanceof StockShape.Irregular irregular) {
            shape = Trimming.beyond(irregular.outline(), layout.usedLength())
                    .map(outline -> new StockShape.Irregular(outline.placed(toOrigin)));
        } else {
            double across = stock.shape().extentY();
            shape = Optional.of(
                    stock.isRoll() ? new StockShape.Roll(across, rest) : new StockShape.Sheet(rest, across));
        }
        List<Zone> zones = stock.zones().stream()
                .filter(zone -> zone.shape().bounds().maxX() > layout.usedLength())
                .map(zone -> new Zone(zone.quality(), zone.shape().placed(toOrigin)))
                .toList();
        return shape.map(left -> new Stock(
                        id,
                        left,
                        1,
                        stock.cost()
                                * (stock.isRoll()
                                        ? 1
                                        : left.area() / stock.shape().area()),
                        zones,
                        layout.material())
                .withMetadata(stock.metadata()));
    }

    private static boolean isCutThrough(Layout layout, Order order) {
        double limit = layout.usedLength() + order.spacing() / 2 + order.units().tolerance();
        return !layout.keepsOffcutWhole() || layout.cuts().stream().anyMatch(cut -> cut.maxX() > limit);
    }
}
