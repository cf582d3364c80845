package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Rectilinear;
import io.nestline.geometry.Shape;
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
import java.util.function.Predicate;

/** Takes the largest free rectangle at the edge of a layout, with its arms, then the largest of the rest, and so on. For one thread. */
public final class RemnantFinder {
    /** Nobody labels and stores more of one sheet. */
    private static final int MOST_OF_A_SHEET = 8;

    /** On irregular stock, most free rectangles of the box may lie beside the material. */
    private static final int MOST_TRIES = 50;

    /** Far more than remnants of remnants get. The work on a stepped outline grows with the square of its corners. */
    private static final int MOST_CORNERS = 200;

    private record Turn(String partId, double degrees, boolean mirrored) {}

    private final Order order;
    private final RemnantSize least;

    /** Of an arm, of its joint, and of the stretch along which a piece reaches the edge. */
    private final double leastWidth;

    private final double clearance;
    private final double gap;
    private final Map<Turn, Bounds> boxes = new HashMap<>();

    public RemnantFinder(Order order, ShopTerms shop) {
        this.order = order;
        least = shop.leastRemnant();
        // A billionth is forgiven, as in the least size itself.
        leastWidth = (1 - 1e-9) * Math.min(least.length(), least.width());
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
        StockShape shape = layout.stock().shape();
        boolean stepped = isStepped(shape);
        if (stepped) {
            obstacles.addAll(Rectilinear.lacking(shape.outline()));
        }
        boolean upright = stepped || shape.isRectangle();
        FreeRectangles free = new FreeRectangles(sheet, obstacles, new RemnantSize(leastWidth, leastWidth));
        SheetEdge edge = new SheetEdge(layout);
        // A saw's cuts leave no skeleton, so they free the inner pieces too.
        Predicate<Bounds> usable = box -> least.fitsIn(box) && (order.guillotine() || edge.lengthIn(box) >= leastWidth);
        for (int tries = 0; tries < MOST_TRIES && found.size() < MOST_OF_A_SHEET; tries++) {
            Bounds body = free.largest(usable).orElse(null);
            if (body == null) {
                break;
            }
            String name = found.isEmpty() ? id : id + "-" + (found.size() + 1);
            if (upright) {
                Piece piece = order.guillotine() ? new Piece(List.of(body)) : Piece.grown(body, free, leastWidth);
                found.add(cutOut(name, layout, piece));
                piece.rectangles().forEach(box -> free.block(box.grown(gap)));
            } else {
                trimmed(name, layout, body)
                        .filter(remnant -> usable.test(remnant.place().bounds()))
                        .ifPresent(remnant -> {
                            found.add(remnant);
                            free.block(remnant.place().bounds().grown(gap));
                        });
                free.forget(body);
            }
        }
        return found;
    }

    private static boolean isStepped(StockShape shape) {
        return !shape.isRectangle()
                && shape.outline().contours().stream()
                                .mapToInt(contour -> contour.vertices().size())
                                .sum()
                        <= MOST_CORNERS
                && Rectilinear.is(shape.outline());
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

    private static Remnant cutOut(String id, Layout layout, Piece piece) {
        Bounds box = piece.bounds();
        Shape outline = piece.outline().placed(toOrigin(box));
        StockShape shape = outline.outer().vertices().size() == 4
                ? new StockShape.Sheet(box.width(), box.height())
                : new StockShape.Irregular(outline);
        return new Remnant(asStock(id, layout, piece, shape), box.minX(), box.minY(), piece.usefulness());
    }

    /** What stock with arcs or slanted edges has of a box. */
    private Optional<Remnant> trimmed(String id, Layout layout, Bounds box) {
        return Trimming.within(layout.stockOutline(), box)
                .map(outline -> new StockShape.Irregular(outline.placed(toOrigin(box))))
                .filter(this::isWorthKeeping)
                .map(shape -> new Remnant(asStock(id, layout, new Piece(List.of(box)), shape), box.minX(), box.minY()));
    }

    private static Stock asStock(String id, Layout layout, Piece piece, StockShape shape) {
        Stock stock = layout.stock();
        List<Zone> zones = stock.zones().stream()
                .filter(zone -> piece.overlaps(zone.shape().bounds()))
                .map(zone -> new Zone(zone.quality(), zone.shape().placed(toOrigin(piece.bounds()))))
                .toList();
        return new Stock(id, shape, layout.repeat(), stock.costPerArea() * shape.area(), zones, layout.material())
                .withMetadata(stock.metadata());
    }

    private static Pose toOrigin(Bounds box) {
        return new Pose(-box.minX(), -box.minY(), 0, false);
    }

    private boolean isWorthKeeping(StockShape shape) {
        return least.fitsIn(shape.bounds()) && (shape.isRectangle() || shape.area() >= least.length() * least.width());
    }
}
