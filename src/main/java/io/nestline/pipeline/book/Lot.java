package io.nestline.pipeline.book;

import io.nestline.job.lines.BookTerms;
import io.nestline.job.lines.Claim;
import io.nestline.pipeline.book.BookedOrder.Flag;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The copies of one order that are to be nested in one material, for one machine.
 *
 * @param material its place among the order's
 * @param diversion the machine, if it is not the order's own
 * @param group equal for the lots that may share sheets
 * @param releaseAt when its layouts are to be published; 0 for at once
 * @param lead its machine's, in milliseconds
 * @param area of its copies, in square millimetres
 */
record Lot(
        BookedOrder order,
        int material,
        @Nullable String diversion,
        String group,
        long releaseAt,
        long lead,
        double area) {
    static final Comparator<Lot> BY_RELEASE = Comparator.comparingLong(Lot::releaseAt)
            .thenComparingLong(lot -> lot.order.queued.sentAt())
            .thenComparing(lot -> lot.order.id());

    /** None while the order is held, queued or with a search. */
    static List<Lot> of(BookedOrder order, MachinePark machines) {
        if (order.is(Flag.HELD) || order.is(Flag.QUEUED) || order.claim != null || !order.hasCopiesToNest()) {
            return List.of();
        }
        record Kind(int material, @Nullable String diversion) {}
        Map<Kind, Double> areas = new LinkedHashMap<>();
        for (int at = 0; at < order.lines.size(); at++) {
            Line line = order.lines.get(at);
            BookTerms.LineTerms part = order.terms().lines().get(at);
            if (line.toNest(null) > 0) {
                areas.merge(new Kind(part.material(), null), line.toNest(null) * part.area(), Double::sum);
            }
            line.diverted()
                    .forEach((machine, copies) ->
                            areas.merge(new Kind(part.material(), machine), copies * part.area(), Double::sum));
        }
        return areas.entrySet().stream()
                .map(kind -> of(order, kind.getKey().material, kind.getKey().diversion, kind.getValue(), machines))
                .toList();
    }

    private static Lot of(
            BookedOrder order, int material, @Nullable String diversion, double area, MachinePark machines) {
        String machine = diversion == null ? order.terms().machine() : diversion;
        String sharing = order.terms().materials().get(material).sharing();
        Long dueAt = order.dueAt;
        // An order with neither a date nor a wait has not asked to share its sheets.
        boolean shares = sharing != null && !order.is(Flag.ALONE) && (dueAt != null || order.queued.pool() != null);
        long lead = machines.lead(machine).toMillis();
        return new Lot(
                order,
                material,
                diversion,
                (shares ? sharing : order.queued.key() + "/" + material) + "/" + order.queued.lane() + "/"
                        + Objects.requireNonNullElse(machine, ""),
                dueAt == null || order.is(Flag.RELEASED) ? 0 : Math.max(1, dueAt - lead),
                lead,
                area);
    }

    @Nullable
    String machine() {
        return diversion == null ? order.terms().machine() : diversion;
    }

    /** An order's materials share its time limit. */
    long searchMilliseconds() {
        return Math.max(
                1,
                Math.round(1000
                        * order.queued.seconds()
                        / order.terms().materials().size()));
    }

    /** Whether another search would only find again that its stock is short. */
    boolean awaitsStock() {
        return order.shortMaterials.contains(material) && !order.restocked.contains(material);
    }

    List<Claim.Copies> copies() {
        return IntStream.range(0, order.lines.size())
                .filter(at -> order.terms().lines().get(at).material() == material)
                .mapToObj(at -> {
                    Line line = order.lines.get(at);
                    return new Claim.Copies(
                            at,
                            line.toNest(diversion),
                            Math.max(0, order.terms().lines().get(at).fillers() - line.spare()));
                })
                .filter(copies -> copies.count() + copies.fillers() > 0)
                .toList();
    }
}
