package io.nestline.pipeline.book;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One part of an order.
 *
 * @param wanted present once the order is cancelled: its copies that are cut or planned, and any that a kept layout has lost
 * @param unplaced open copies that a search had no place for, and that are nested again only on request
 * @param reason why a search had no place for copies
 * @param diverted by machine, the open copies that are for another than the order's own
 */
record Line(
        int ordered,
        @Nullable Integer wanted,
        Sums sums,
        int unplaced,
        @Nullable String reason,
        Map<String, Integer> diverted) {
    /** Over the line's layouts, fillers included. {@code cut} counts good copies. */
    record Sums(
            int planned,
            int cut,
            int scrapped,
            double cost,
            double machineSeconds,
            double plannedCost,
            double plannedMachineSeconds) {
        static final Sums NONE = new Sums(0, 0, 0, 0, 0, 0, 0);

        Sums plus(int sign, Sums other) {
            return new Sums(
                    planned + sign * other.planned,
                    cut + sign * other.cut,
                    scrapped + sign * other.scrapped,
                    cost + sign * other.cost,
                    machineSeconds + sign * other.machineSeconds,
                    plannedCost + sign * other.plannedCost,
                    plannedMachineSeconds + sign * other.plannedMachineSeconds);
        }
    }

    static Line of(int ordered) {
        return new Line(ordered, null, Sums.NONE, 0, null, Map.of());
    }

    int cut() {
        return Math.min(sums.cut, ordered);
    }

    int planned() {
        return Math.min(sums.planned, ordered - cut());
    }

    /** Good copies and those to come, spare ones included. */
    int made() {
        return sums.cut + sums.planned;
    }

    int open() {
        return Math.max(0, Math.min(ordered, Objects.requireNonNullElse(wanted, ordered)) - made());
    }

    int cancelled() {
        return ordered - open() - planned() - cut();
    }

    /** Copies beyond those ordered. One takes the place of a copy that is scrapped. */
    int spare() {
        return made() - cut() - planned();
    }

    /** Open copies that a search is to have. */
    int toNest() {
        return open() - unplaced;
    }

    /** Those of them that are for a machine; null stands for the order's own. */
    int toNest(@Nullable String machine) {
        return machine != null
                ? diverted.getOrDefault(machine, 0)
                : toNest()
                        - diverted.values().stream().mapToInt(Integer::intValue).sum();
    }

    Line withOrdered(int quantity) {
        return new Line(quantity, wanted, sums, 0, null, diverted);
    }

    Line withWanted(int copies) {
        return new Line(ordered, copies, sums, unplaced, reason, diverted);
    }

    Line withSums(Sums changed) {
        return new Line(ordered, wanted, changed, unplaced, reason, diverted);
    }

    Line withUnplaced(int copies, @Nullable String why) {
        return new Line(ordered, wanted, sums, copies, why, diverted);
    }

    Line diverting(String machine, int more) {
        Map<String, Integer> changed = new TreeMap<>(diverted);
        changed.merge(machine, more, Integer::sum);
        return new Line(ordered, wanted, sums, unplaced, reason, changed);
    }

    /** With no more copies set aside than are open. */
    Line settled() {
        int stillUnplaced = Math.min(unplaced, open());
        int left = open() - stillUnplaced;
        Map<String, Integer> stillDiverted = new TreeMap<>();
        for (Map.Entry<String, Integer> share : diverted.entrySet()) {
            int copies = Math.min(left, share.getValue());
            if (copies > 0) {
                stillDiverted.put(share.getKey(), copies);
                left -= copies;
            }
        }
        return new Line(ordered, wanted, sums, stillUnplaced, open() == 0 ? null : reason, stillDiverted);
    }
}
