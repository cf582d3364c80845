package io.nestline.engine.commonline;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Pose;
import io.nestline.geometry.field.Flattener;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Placement;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Closes up one sheet: each part in turn slides left or down, to a place where it keeps the spacing or shares a line. */
public final class Sliding {
    private record Spot(TurnedPart part, double x, double y) {
        Envelope box() {
            Bounds own = part.bounds;
            return new Envelope(own.minX() + x, own.maxX() + x, own.minY() + y, own.maxY() + y);
        }

        Spot slid(boolean along, double distance) {
            return along ? new Spot(part, x - distance, y) : new Spot(part, x, y - distance);
        }

        /** Between a side of this part and one of another that faces it. */
        double gap(TurnedPart.Side side, Spot other, TurnedPart.Side facing) {
            return (other.x - x) * side.normalX() + (other.y - y) * side.normalY() - side.reach() - facing.reach();
        }
    }

    private record Turn(String partId, Pose pose) {}

    /** Later rounds only mend what the order of the first has left open. */
    private static final int MOST_ROUNDS = 4;

    private static final int MOST_OBSTACLES = 8;
    private static final int UNSOUND = -1;

    private final Order order;
    private final Layout layout;
    private final double kerf;

    /** Most of the verifier's, since the search has used some of it already. */
    private final double slack;

    private final Envelope room;
    private final List<Spot> spots = new ArrayList<>();
    private final Quadtree index = new Quadtree();
    private final @Nullable PreparedGeometry irregularRoom;
    private final Map<Zone, PreparedGeometry> zones = new LinkedHashMap<>();

    public Sliding(Order order, Layout layout, double kerf) {
        this.order = order;
        this.layout = layout;
        this.kerf = kerf;
        slack = 0.8 * order.units().tolerance();
        StockShape stock = layout.stock().shape();
        room = Jts.envelope(stock.bounds());
        room.expandBy(-order.margin());
        irregularRoom = stock instanceof StockShape.Irregular irregular && !stock.isRectangle()
                ? PreparedGeometryFactory.prepare(Flattener.flattenOutside(irregular.outline(), 1e-4 * stock.extentY())
                        .toPolygon()
                        .buffer(-1.02 * order.margin()))
                : null;
        for (Zone zone : layout.stock().zones()) {
            Geometry solid = Flattener.flatten(
                            zone.shape(), 1e-3 * zone.shape().bounds().diagonal())
                    .toPolygon();
            zones.put(zone, PreparedGeometryFactory.prepare(solid.buffer(-slack / 2)));
        }
        Map<Turn, TurnedPart> turned = new HashMap<>();
        for (Placement placement : layout.placements()) {
            Pose pose = placement.pose();
            TurnedPart part = turned.computeIfAbsent(
                    new Turn(placement.part().id(), Pose.turned(pose.rotationDegrees(), pose.mirrored())),
                    turn -> new TurnedPart(placement.part(), turn.pose, order.units()));
            Spot spot = new Spot(part, pose.x(), pose.y());
            spots.add(spot);
            index.insert(spot.box(), spot);
        }
    }

    public Sliding closeUp(boolean alongFirst) {
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = slideAll(alongFirst);
            moved |= slideAll(!alongFirst);
        }
        return this;
    }

    public boolean isSound() {
        return spots.stream().allMatch(spot -> sharedLines(spot, spot) != UNSOUND);
    }

    public Layout layout() {
        List<Placement> placements = spots.stream()
                .map(spot -> new Placement(
                        spot.part.part,
                        new Pose(spot.x, spot.y, spot.part.turn.rotationDegrees(), spot.part.turn.mirrored())))
                .toList();
        double end =
                spots.stream().mapToDouble(spot -> spot.box().getMaxX()).max().orElse(0);
        return new Layout(layout.stock(), layout.repeat(), end + order.margin(), placements);
    }

    private boolean slideAll(boolean along) {
        spots.sort(Comparator.<Spot>comparingDouble(spot -> (float) low(spot.box(), along))
                .thenComparingDouble(spot -> low(spot.box(), !along)));
        boolean moved = false;
        for (int at = 0; at < spots.size(); at++) {
            Spot spot = spots.get(at);
            Spot best = spot.part.sides.isEmpty() ? spot : bestSlide(spot, along);
            if (!best.equals(spot)) {
                index.remove(spot.box(), spot);
                index.insert(best.box(), best);
                spots.set(at, best);
                moved = true;
            }
        }
        return moved;
    }

    /** The furthest, where a shared line is worth a little more than the spacing that it saves. */
    private Spot bestSlide(Spot spot, boolean along) {
        Spot best = spot;
        int present = sharedLines(spot, spot);
        double bestWorth = present == UNSOUND ? Double.NEGATIVE_INFINITY : present * order.spacing();
        for (double distance : distances(spot, along)) {
            Spot slid = spot.slid(along, distance);
            int lines = distance + MOST_OBSTACLES * order.spacing() > bestWorth ? sharedLines(slid, spot) : UNSOUND;
            if (lines != UNSOUND && distance + lines * order.spacing() > bestWorth && isOnStock(slid)) {
                bestWorth = distance + lines * order.spacing();
                best = slid;
            }
        }
        return best;
    }

    /** To the stock's edge, and to the nearest parts in the way: at the spacing, and at the kerf. The longest first. */
    private double[] distances(Spot spot, boolean along) {
        Envelope box = spot.box();
        double toEdge = low(box, along) - low(room, along);
        Envelope corridor = spot.slid(along, toEdge).box();
        corridor.expandToInclude(box);
        DoubleStream.Builder distances = DoubleStream.builder().add(toEdge);
        near(corridor, spot).stream()
                .filter(other -> low(other.box(), along) < low(box, along) + slack)
                .sorted(Comparator.comparingDouble(other -> -high(other.box(), along)))
                .limit(MOST_OBSTACLES)
                .forEach(other -> {
                    distances.add(low(box, along) - high(other.box(), along) - order.spacing());
                    for (TurnedPart.Side side : spot.part.sides) {
                        double approach = -(along ? side.normalX() : side.normalY());
                        other.part.sides.stream()
                                .filter(facing -> approach > 0.05 && side.faces(facing))
                                .forEach(facing -> distances.add((spot.gap(side, other, facing) - kerf) / approach));
                    }
                });
        return distances
                .build()
                .filter(distance -> distance > slack && distance <= toEdge)
                .map(distance -> -distance)
                .sorted()
                .distinct()
                .map(distance -> -distance)
                .toArray();
    }

    /** How many parts one would share a line with there, or {@link #UNSOUND}. {@code itself} is where it lies now. */
    private int sharedLines(Spot spot, Spot itself) {
        int lines = 0;
        Envelope box = spot.box();
        for (Spot other : near(box, itself)) {
            if (box.distance(other.box()) >= order.spacing() - slack) {
                continue;
            }
            double overlap = overlapAtTheKerf(spot, other);
            if (overlap < -kerf - slack && isTooClose(spot, other)) {
                return UNSOUND;
            }
            lines += overlap > kerf ? 1 : 0;
        }
        return lines;
    }

    /** The longest stretch on which a side of each faces the other's across one kerf; negative if they only pass. */
    private double overlapAtTheKerf(Spot spot, Spot other) {
        double longest = Double.NEGATIVE_INFINITY;
        for (TurnedPart.Side side : spot.part.sides) {
            for (TurnedPart.Side facing : other.part.sides) {
                if (side.faces(facing) && Math.abs(spot.gap(side, other, facing) - kerf) <= slack) {
                    double shift = (other.y - spot.y) * side.normalX() - (other.x - spot.x) * side.normalY();
                    longest = Math.max(
                            longest,
                            Math.min(side.to(), shift - facing.from()) - Math.max(side.from(), shift - facing.to()));
                }
            }
        }
        return longest;
    }

    private boolean isTooClose(Spot spot, Spot other) {
        return spot.part
                .solidAt(spot.x, spot.y)
                .isWithinDistance(other.part.solidAt(other.x, other.y), order.spacing() - slack);
    }

    private boolean isOnStock(Spot spot) {
        if (irregularRoom == null && zones.isEmpty()) {
            return true;
        }
        Geometry solid = spot.part.solidAt(spot.x, spot.y);
        return (irregularRoom == null || irregularRoom.covers(solid))
                && zones.entrySet().stream()
                        .noneMatch(
                                zone -> !spot.part.part.mayLieOn(zone.getKey().quality())
                                        && zone.getValue().intersects(solid));
    }

    private List<Spot> near(Envelope box, Spot except) {
        Envelope around = new Envelope(box);
        around.expandBy(order.spacing() - slack);
        List<Spot> found = new ArrayList<>();
        index.query(around, item -> {
            if (item instanceof Spot other
                    && !other.equals(except)
                    && other.box().intersects(around)) {
                found.add(other);
            }
        });
        return found;
    }

    private static double low(Envelope box, boolean along) {
        return along ? box.getMinX() : box.getMinY();
    }

    private static double high(Envelope box, boolean along) {
        return along ? box.getMaxX() : box.getMaxY();
    }
}
