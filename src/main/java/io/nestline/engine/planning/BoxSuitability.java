package io.nestline.engine.planning;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.Arrays;
import java.util.List;

/** How well boxes stand for an order's parts. */
public final class BoxSuitability {
    private BoxSuitability() {}

    /** Whether no search but that of boxes can do better, or keep to the order's saw. */
    public static boolean suffice(Demand demand) {
        Order order = demand.catalogue().order();
        if (order.guillotine() && !order.saw().equals(Saw.ANY)) {
            return true;
        }
        return isPlain(demand.catalogue().blanks())
                && demand.kinds().allMatch(kind -> order.guillotine() ? isSawnAsItsBox(kind) : isItsBox(kind, demand));
    }

    /** Sheets without obstacles, or one such roll without end. Boxes do not weigh a roll against other stock. */
    private static boolean isPlain(List<Blank> blanks) {
        List<Blank> atHand =
                blanks.stream().filter(blank -> blank.stock().quantity() > 0).toList();
        return atHand.stream()
                .allMatch(blank -> blank.isPlain()
                        && (!blank.stock().isRoll() || (atHand.size() == 1 && Double.isInfinite(blank.length()))));
    }

    private static boolean isSawnAsItsBox(Kind kind) {
        return !kind.type().isSawable() || (kind.turnsSmoothly() ? kind.isRectangle() : isAlwaysUpright(kind));
    }

    private static boolean isItsBox(Kind kind, Demand demand) {
        boolean holdsOthers = kind.type()
                        .outline()
                        .withoutHolesBelow(0.999 * demand.smallestArea())
                        .rings()
                        .size()
                > 1;
        return !kind.turnsSmoothly() && isAlwaysUpright(kind) && !holdsOthers;
    }

    /** Whether it is a rectangle that fills its box at each of its orientations. */
    public static boolean isAlwaysUpright(Kind kind) {
        return Arrays.stream(kind.orientations()).allMatch(kind::fillsItsBox);
    }

    /** The share of their boxes that the parts fill, spacing aside. */
    public static double solidity(Demand demand) {
        double parts = 0;
        double boxed = 0;
        int[] quantities = demand.quantities();
        for (int item = 0; item < quantities.length; item++) {
            Kind kind = demand.kind(item);
            parts += quantities[item]
                    * kind.type()
                            .outline()
                            .withoutHolesBelow(demand.smallestArea())
                            .area();
            boxed += quantities[item]
                    * Arrays.stream(kind.orientations())
                            .mapToDouble(box -> box.width() * box.height())
                            .min()
                            .orElseThrow();
        }
        return boxed == 0 ? 0 : parts / boxed;
    }
}
