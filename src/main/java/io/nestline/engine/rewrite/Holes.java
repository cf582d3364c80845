package io.nestline.engine.rewrite;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.Shape;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The holes of an order's parts as stock, and the guests: those parts that might lie in them. */
record Holes(List<Hole> holes, List<Part> guests) {
    /** @param stock in the host's own coordinates, one for each of its copies */
    record Hole(Part host, Stock stock) {}

    /** Each is prepared like a hide. More would hold up the first plan. */
    private static final int MOST_HOLES = 24;

    /** Empty if no part fits a hole, or if one that might is not free to lie there however its host lies. */
    static Optional<Holes> of(Order order, TypeStore.Session types) {
        List<Part> wanted = order.parts().stream()
                .filter(part -> part.quantity() + part.fillerQuantity() > 0)
                .toList();
        List<Hole> holes = holesOf(wanted);
        double largest = holes.stream()
                .mapToDouble(hole -> hole.stock.shape().area())
                .max()
                .orElse(0);
        List<Part> small =
                wanted.stream().filter(part -> part.shape().area() <= largest).toList();
        if (holes.isEmpty()
                || holes.size() > MOST_HOLES
                || !holes.stream().allMatch(hole -> small.stream().allMatch(part -> suits(part, hole.host)))) {
            return Optional.empty();
        }
        Set<String> fitting = new Catalogue(new Holes(holes, small).asOrder(order), types)
                .kindsByRank().stream().map(Kind::part).map(Part::id).collect(Collectors.toSet());
        List<Hole> ofHosts =
                holes.stream().filter(hole -> !fitting.contains(hole.host.id())).toList();
        List<Part> guests =
                small.stream().filter(part -> fitting.contains(part.id())).toList();
        return guests.isEmpty() ? Optional.empty() : Optional.of(new Holes(ofHosts, guests));
    }

    private static List<Hole> holesOf(List<Part> parts) {
        double smallest =
                parts.stream().mapToDouble(part -> part.shape().area()).min().orElse(0);
        List<Hole> holes = new ArrayList<>();
        for (Part host : parts) {
            host.shape().holes().stream()
                    .filter(hole -> host.fillHoles() && -hole.signedArea() >= smallest)
                    .map(hole -> new Shape(hole, List.of()))
                    .forEach(hole -> holes.add(new Hole(
                            host, Stock.sheets("hole " + holes.size(), hole).withQuantity(host.quantity()))));
        }
        return holes;
    }

    private static boolean suits(Part guest, Part host) {
        return guest.fillerQuantity() == 0
                && guest.minQuality().equals(host.minQuality())
                && (guest.mirror() || !host.mirror())
                && turnsWith(guest.rotations(), host);
    }

    /** Whether each angle that is allowed in the hole is still allowed once the host is turned, or turned over. */
    private static boolean turnsWith(Rotations guest, Part host) {
        if (guest.isFree() || host.rotations().toleranceDegrees() > 0) {
            return guest.isFree();
        }
        Set<Long> allowed = guest.degrees().stream().map(Holes::rounded).collect(Collectors.toSet());
        return host.rotations().degrees().stream()
                .allMatch(turn -> guest.degrees().stream()
                        .allMatch(own -> allowed.contains(rounded(turn + own))
                                && (!host.mirror() || allowed.contains(rounded(turn - own)))));
    }

    /** In billionths of a degree, within one turn. */
    private static long rounded(double degrees) {
        return Math.floorMod(Math.round(degrees * 1e9), 360_000_000_000L);
    }

    /** The guests as an order for the holes. They keep the spacing from a hole's rim. */
    Order asOrder(Order whole) {
        return whole.withParts(guests)
                .withStock(holes.stream().map(Hole::stock).toList())
                .withMargin(whole.spacing())
                .withStart(List.of());
    }

    /** Whether the holes have more area than the guests, without which they need not be tried. */
    boolean areRoomy() {
        return guests.stream()
                        .mapToDouble(guest -> guest.quantity() * guest.shape().area())
                        .sum()
                <= holes.stream()
                        .mapToDouble(hole ->
                                hole.stock.quantity() * hole.stock.shape().area())
                        .sum();
    }
}
