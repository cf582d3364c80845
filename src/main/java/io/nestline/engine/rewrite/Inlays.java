package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Reasons;
import io.nestline.geometry.Circle;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Sets round parts into round holes that they fill, before the search. It sees arcs as polygons a little too large, so
 * it would miss these fits, which designers make on purpose. A host and its guests are then nested as one part.
 */
public final class Inlays {
    private record Guest(Unit unit, Vertex centre) {}

    /** A part with its guests, and the shape of the whole. */
    private static final class Unit {
        final Part part;
        final Shape shape;
        final List<Guest> guests;
        final Optional<Circle> rim;
        int quantity;

        Unit(Part part, Shape shape, List<Guest> guests, int quantity, double tolerance) {
            this.part = part;
            this.shape = shape;
            this.guests = guests;
            this.quantity = quantity;
            rim = Circle.of(shape.outer(), tolerance);
        }
    }

    /** With more play than this share of the hole's radius, the search finds the fit itself. */
    private static final double MOST_PLAY = 0.02;

    private final Order order;
    private final double tolerance;
    private final List<Unit> units = new ArrayList<>();
    private final IdentityHashMap<Part, Unit> standIns = new IdentityHashMap<>();
    private final Order searched;

    private Inlays(Order order) {
        this.order = order;
        tolerance = order.units().tolerance() / 10;
        order.parts().forEach(part -> units.add(new Unit(part, part.shape(), List.of(), part.quantity(), tolerance)));
        if (!order.guillotine() && units.stream().anyMatch(unit -> unit.rim.isPresent())) {
            // Small hosts first, so that a ring has its own guest by the time that it becomes one.
            units.stream()
                    .filter(unit -> unit.part.fillHoles() && !unit.shape.holes().isEmpty() && surelyFits(unit))
                    .sorted(Comparator.comparingDouble(
                            unit -> unit.shape.outer().signedArea()))
                    .toList()
                    .forEach(this::fillHoles);
        }
        boolean none = units.size() == order.parts().size();
        searched =
                none ? order : order.withParts(units.stream().map(this::standIn).toList());
    }

    /** For Nestline's own search alone, as a published method is to run as it was published. */
    public static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        Inlays inlays = new Inlays(assignment.order());
        return assignment.searchAs(
                inlays.searched, search, found -> RoundStock.filled(inlays.separated(found), assignment.order()));
    }

    /** A host that stays unplaced would take its guests with it. */
    private boolean surelyFits(Unit unit) {
        double across =
                unit.rim.map(rim -> 2 * rim.radius()).orElse(unit.shape.bounds().diagonal());
        return order.stock().stream()
                .anyMatch(stock -> stock.quantity() > 0
                        && across + 2 * order.margin()
                                <= Math.min(
                                        stock.shape().extentX(), stock.shape().extentY()));
    }

    private void fillHoles(Unit bare) {
        List<Unit> hosts = new ArrayList<>(List.of(bare));
        for (Contour hole : bare.shape.holes()) {
            Circle.of(hole, tolerance)
                    .ifPresent(circle -> List.copyOf(hosts).forEach(host -> {
                        List<Unit> guests = units.stream()
                                .filter(guest -> fills(guest, circle, host))
                                .toList();
                        for (int at = guests.size() - 1; at >= 0 && host.quantity > 0; at--) {
                            Unit joined = join(host, hole, circle, guests.get(at));
                            hosts.add(joined);
                            units.add(joined);
                        }
                    }));
        }
    }

    private boolean fills(Unit guest, Circle hole, Unit host) {
        if (guest.rim.isEmpty() || guest.quantity == 0 || guest.part.id().equals(host.part.id())) {
            return false;
        }
        double play = hole.radius() - guest.rim.get().radius() - order.spacing();
        return play >= -2 * tolerance
                && play <= MOST_PLAY * hole.radius()
                && guest.part.priority() == host.part.priority()
                && guest.part.minQuality().equals(host.part.minQuality());
    }

    private Unit join(Unit host, Contour hole, Circle circle, Unit guest) {
        List<Contour> holes = new ArrayList<>(host.shape.holes());
        holes.remove(hole);
        Circle rim = guest.rim.orElseThrow();
        // The guest keeps its own angle however the host turns, so only a bore in its middle stays in one place.
        for (Contour bore : guest.part.fillHoles() ? guest.shape.holes() : List.<Contour>of()) {
            Circle.of(bore, tolerance)
                    .filter(round -> Math.hypot(round.x() - rim.x(), round.y() - rim.y()) < tolerance)
                    .ifPresent(round -> holes.add(
                            Shape.circle(circle.x(), circle.y(), round.radius()).outer()));
        }
        List<Guest> guests = new ArrayList<>(host.guests);
        guests.add(new Guest(guest, new Vertex(circle.x(), circle.y())));
        int quantity = Math.min(host.quantity, guest.quantity);
        host.quantity -= quantity;
        guest.quantity -= quantity;
        return new Unit(host.part, new Shape(host.shape.outer(), holes), guests, quantity, tolerance);
    }

    private Part standIn(Unit unit) {
        Part part = unit.part
                .withShape(unit.shape)
                .withQuantity(unit.quantity)
                .withFillerQuantity(unit.guests.isEmpty() ? unit.part.fillerQuantity() : 0);
        standIns.put(part, unit);
        return part;
    }

    private Nesting separated(Nesting nesting) {
        if (standIns.isEmpty()) {
            return nesting;
        }
        List<Layout> layouts = new ArrayList<>();
        for (Layout layout : nesting.layouts()) {
            List<Placement> placements = new ArrayList<>();
            for (Placement placement : layout.placements()) {
                place(Objects.requireNonNull(standIns.get(placement.part())), placement.pose(), placements);
            }
            layouts.add(new Layout(layout.stock(), layout.repeat(), layout.usedLength(), placements));
        }
        Map<String, String> reasons = new HashMap<>();
        nesting.unplaced().forEach(row -> reasons.putIfAbsent(row.part().id(), row.reason()));
        return Nesting.of(
                layouts, order, part -> reasons.getOrDefault(part.id(), Reasons.noRoom(part, order, layouts)));
    }

    /** The pose, at the part's first allowed angle, that puts the centre of its rim on a point. */
    static Pose concentric(Part part, Circle rim, Vertex target) {
        double degrees = part.rotations().degrees().get(0);
        Vertex own = Pose.turned(degrees, false).apply(new Vertex(rim.x(), rim.y()));
        return new Pose(target.x() - own.x(), target.y() - own.y(), degrees, false);
    }

    private static void place(Unit unit, Pose pose, List<Placement> placements) {
        placements.add(new Placement(unit.part, pose));
        for (Guest guest : unit.guests) {
            place(
                    guest.unit,
                    concentric(guest.unit.part, guest.unit.rim.orElseThrow(), pose.apply(guest.centre)),
                    placements);
        }
    }
}
