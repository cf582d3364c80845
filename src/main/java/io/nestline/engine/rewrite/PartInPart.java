package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Reasons;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Where the holes of an order's parts have room for every copy that might lie in one, those guests cost no stock. So they
 * are nested in the holes beforehand, and the search has only the other parts to place, all of them solid.
 */
public final class PartInPart {
    /** Equal sheets become several layouts where their guests differ, which must not matter. In sheets. */
    private static final double MOST_LAYOUT_COST = 0.02;

    private final Order order;
    private final Map<String, Part> parts;
    private final Holes holes;

    /** Of the guests, with the holes as their stock. */
    private final List<Layout> fillings;

    private PartInPart(Order order, Holes holes, List<Layout> fillings) {
        this.order = order;
        this.holes = holes;
        this.fillings = fillings;
        parts = order.partsById();
    }

    /** For Nestline's own search alone, as a published method is to run as it was published. */
    public static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        Order order = assignment.order();
        Optional<Holes> holes = order.guillotine() || order.layoutPrice() > MOST_LAYOUT_COST
                ? Optional.empty()
                : Holes.of(order, assignment.types()).filter(Holes::areRoomy);
        Function<Order, Nesting> firstPlan = other -> search.apply(assignment.aside(other, evaluations -> 1));
        return holes.flatMap(roomy -> assignment.log().phase("first plan", () -> filled(order, roomy, firstPlan)))
                .map(filled -> assignment.searchAs(filled.withoutGuests(), search, filled::withGuests))
                .orElseGet(() -> search.apply(assignment));
    }

    /** Empty too if the stock may be short, since a host that stays unplaced would take its guests with it. */
    private static Optional<PartInPart> filled(Order order, Holes holes, Function<Order, Nesting> firstPlan) {
        return Optional.of(firstPlan.apply(holes.asOrder(order)))
                .filter(Nesting::isComplete)
                .map(guests -> new PartInPart(order, holes, guests.layouts()))
                .filter(filled -> firstPlan.apply(filled.withoutGuests()).isComplete());
    }

    private Order withoutGuests() {
        Set<String> hosts = holes.holes().stream().map(hole -> hole.host().id()).collect(Collectors.toSet());
        Set<String> guests = holes.guests().stream().map(Part::id).collect(Collectors.toSet());
        return order.withParts(order.parts().stream()
                .filter(part -> !guests.contains(part.id()))
                .map(part ->
                        hosts.contains(part.id()) ? part.withShape(part.shape().withoutHoles()) : part)
                .toList());
    }

    private Nesting withGuests(Nesting nesting) {
        Map<String, List<Deque<Layout>>> waiting = fillingsByHost();
        List<Layout> layouts = new ArrayList<>();
        for (Layout bare : nesting.layouts()) {
            List<List<Placement>> sheets = new ArrayList<>();
            while (sheets.size() < bare.repeat()) {
                sheets.add(withGuests(bare.placements(), waiting));
            }
            for (int first = 0, next = 1; first < sheets.size(); next++) {
                if (next == sheets.size() || !sheets.get(next).equals(sheets.get(first))) {
                    Layout filled = new Layout(bare.stock(), next - first, bare.usedLength(), sheets.get(first));
                    layouts.add(OneSheet.withParts(filled, parts));
                    first = next;
                }
            }
        }
        return Nesting.of(layouts, order, part -> Reasons.noRoom(part, order, layouts));
    }

    /** For each hole of a host, what its copies are to hold, one after another. */
    private Map<String, List<Deque<Layout>>> fillingsByHost() {
        Map<String, List<Deque<Layout>>> waiting = new HashMap<>();
        for (Holes.Hole hole : holes.holes()) {
            Deque<Layout> own = new ArrayDeque<>();
            fillings.stream()
                    .filter(filling -> filling.stock().id().equals(hole.stock().id()))
                    .forEach(filling -> own.addAll(Collections.nCopies(filling.repeat(), filling)));
            waiting.computeIfAbsent(hole.host().id(), id -> new ArrayList<>()).add(own);
        }
        return waiting;
    }

    private List<Placement> withGuests(List<Placement> bare, Map<String, List<Deque<Layout>>> waiting) {
        List<Placement> placements = new ArrayList<>();
        for (Placement copy : bare) {
            placements.add(copy);
            for (Deque<Layout> ofHole : waiting.getOrDefault(copy.part().id(), List.of())) {
                for (Placement guest : ofHole.isEmpty()
                        ? List.<Placement>of()
                        : ofHole.remove().placements()) {
                    placements.add(new Placement(guest.part(), copy.pose().after(guest.pose())));
                }
            }
        }
        return placements;
    }
}
