package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Trimming;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.model.Remnants;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes the largest free rectangle of a layout, then the largest of the rest, and so on. For one thread. */
public final class RemnantFinder {
    /** Nobody labels and stores more of one sheet. */
    private static final int MOST_OF_A_SHEET = 8;

    /** On irregular stock, most free rectangles of the box may lie beside the material. */
    private static final int MOST_TRIES = 50;

    private record Turn(String partId, double degrees, boolean mirrored) {}

    private final Order order;
    private final RemnantSize least;
    private final double clearance;
    private final double gap;
    private final Map<Turn, Bounds> boxes = new HashMap<>();

    public RemnantFinder(Order order, ShopTerms shop) {
        this.order = order;
        least = shop.leastRemnant();
        clearance = order.guillotine()
                ? order.spacing()
                : Math.max(shop.reach(), Math.max(order.spacing(), order.margin()));
        gap = order.guillotine() || shop.kerf() == 0 ? order.spacing() : shop.kerf();
    }

    /**
     * Each has the layout's repeats as its quantity. The first has the id itself, and the others a number after it.
     *
     * @param endFirst whether all beyond the used length stays one piece, as {@link Remnants#of} gives it
     */
    public List<Remnant> find(String id, Layout layout, boolean endFirst) {
        List<Remnant> found = new ArrayList<>();
        List<Bounds> obstacles = obstacles(layout);
        Bounds sheet = layout.stockOutline().bounds();
        if (endFirst || layout.stock().isRoll()) {
            Remnants.of(id, layout, order).ifPresent(end -> {
                obstacles.add(new Bounds(layout.usedLength(), sheet.minY(), sheet.maxX(), sheet.maxY()).grown(gap));
                if (isWorthKeeping(end.shape())) {
                    found.add(new Remnant(end.withQuantity(layout.repeat()), layout.usedLength(), 0));
                }
            });
        }
        FreeRectangles free = new FreeRectangles(sheet, obstacles, least);
        for (int tries = 0; tries < MOST_TRIES && found.size() < MOST_OF_A_SHEET; tries++) {
            free.largest()
                    .ifPresent(box -> cutOut(found.isEmpty() ? id : id + "-" + (found.size() + 1), layout, box)
                            .ifPresentOrElse(
                                    remnant -> {
                                        found.add(remnant);
                                        free.block(remnant.place().grown(gap));
                                        free.forget(box);
                                    },
                                    () -> free.forget(box)));
        }
        return found;
    }

    private List<Bounds> obstacles(Layout layout) {
        List<Bounds> obstacles = new ArrayList<>();
        for (Placement placement : layout.placements()) {
            Pose pose = placement.pose();
            Bounds own = boxes.computeIfAbsent(
                    new Turn(placement.part().id(), pose.rotationDegrees(), pose.mirrored()),
                    turn -> placement
                            .part()
                            .shape()
                            .outer()
                            .placed(Pose.turned(turn.degrees, turn.mirrored))
                            .bounds());
            obstacles.add(own.moved(pose.x(), pose.y()).grown(clearance));
        }
        for (Cut cut : layout.cuts()) {
            obstacles.add(new Bounds(cut.fromX(), cut.fromY(), cut.fromX(), cut.fromY())
                    .including(cut.toX(), cut.toY())
                    .grown(order.spacing() / 2));
        }
        return obstacles;
    }

    private Optional<Remnant> cutOut(String id, Layout layout, Bounds box) {
        Stock stock = layout.stock();
        Pose toOrigin = new Pose(-box.minX(), -box.minY(), 0, false);
        Optional<StockShape> shape = stock.shape() instanceof StockShape.Irregular irregular && !irregular.isRectangle()
                ? Trimming.within(irregular.outline(), box)
                        .map(piece -> new StockShape.Irregular(piece.placed(toOrigin)))
                : Optional.of(new StockShape.Sheet(box.width(), box.height()));
        List<Zone> zones = stock.zones().stream()
                .filter(zone -> zone.shape().bounds().overlaps(box))
                .map(zone -> new Zone(zone.quality(), zone.shape().placed(toOrigin)))
                .toList();

        return shape.filter(this::isWorthKeeping)
                .map(piece -> new Stock(
                                id,
                                piece,
                                layout.repeat(),
                                stock.costPerArea() * piece.area(),
                                zones,
                                layout.material())
                        .withMetadata(stock.metadata()))
                .map(piece -> new Remnant(piece, box.minX(), box.minY()));
    }

    private boolean isWorthKeeping(StockShape shape) {
        return least.fitsIn(shape.bounds()) && (shape.isRectangle() || shape.area() >= least.length() * least.width());
    }
}
