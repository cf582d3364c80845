package io.nestline.job.pool;

import io.nestline.job.result.JobOutput;
import io.nestline.job.result.PartMeasures;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.PartMessage;
import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.Queueing;
import io.nestline.message.order.SearchOptions;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several orders as one, and the way back from its nest to a result for each. */
public final class Pool {
    /** What a pooled nest gives. The results are in the order of the members. */
    public record Shares(List<ResultMessage> results, List<LayoutMessage> layouts, List<MetricsMessage> metrics) {}

    private record Origin(String orderId, Part part) {}

    private final List<OrderDocument> members;
    private final OrderDocument document;

    /** By the part's id in the pool. */
    private final Map<String, Origin> origins = new HashMap<>();

    /** The members have different ids, and equal {@link PoolTerms#key keys}. */
    public Pool(String poolId, List<OrderDocument> members) {
        this.members = List.copyOf(members);
        List<Part> parts = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (OrderDocument member : members) {
            for (Part part : member.order().parts()) {
                String id = PartMessage.pooledLabel(member.order().id(), part.id(), labels);
                origins.put(id, new Origin(member.order().id(), part));
                parts.add(part.withId(id));
            }
        }
        OrderDocument first = members.get(0);
        Order terms = first.order();
        document = new OrderDocument(
                new Order(
                        poolId,
                        terms.units(),
                        terms.spacing(),
                        terms.margin(),
                        parts,
                        terms.stock(),
                        terms.guillotine(),
                        terms.saw()),
                first.material(),
                first.machine(),
                first.commonLine(),
                members.stream().flatMap(member -> member.outputs().stream()).collect(Collectors.toSet()),
                mostPatient(members.stream().map(OrderDocument::search).toList()),
                Queueing.IN_TURN,
                first.stockTerms(),
                null,
                List.of());
    }

    private static SearchOptions mostPatient(List<SearchOptions> searches) {
        SearchOptions first = searches.get(0);
        long evaluations = searches.stream()
                .mapToLong(search -> Objects.requireNonNullElse(search.maxEvaluations(), Long.MAX_VALUE))
                .max()
                .orElseThrow();
        return new SearchOptions(
                first.strategy(),
                searches.stream()
                        .mapToDouble(SearchOptions::timeLimitSeconds)
                        .max()
                        .orElseThrow(),
                first.seed(),
                evaluations == Long.MAX_VALUE ? null : evaluations,
                first.parameters());
    }

    /** The one order to nest. */
    public OrderDocument document() {
        return document;
    }

    /** The ids of the members that have unplaced copies. Alone they might have none. */
    public Set<String> leftShort(JobOutput output) {
        return output.result().unplaced().stream()
                .map(row -> origin(row.partId()).orderId)
                .collect(Collectors.toSet());
    }

    /** Of a nest that is complete. Each sheet is charged to its orders by the area of their parts. */
    public Shares divide(JobOutput output) {
        List<LayoutMessage> layouts =
                output.layouts().stream().map(this::shared).toList();
        Map<String, PartMeasures> measures = PartMeasures.of(document);
        double unsharedLength = output.layouts().stream()
                .mapToDouble(layout -> layout.cutting().repeat()
                        * layout.cutting().placements().stream()
                                .mapToDouble(placed -> Objects.requireNonNull(measures.get(placed.partId()))
                                        .cutLength())
                                .sum())
                .sum();
        return new Shares(
                members.stream()
                        .map(member -> result(member, output.result(), layouts, unsharedLength))
                        .toList(),
                layouts,
                output.metrics().stream().map(this::shared).toList());
    }

    private MetricsMessage shared(MetricsMessage whole) {
        return new MetricsMessage(
                whole.schemaVersion(),
                whole.orderId(),
                members.stream().map(member -> member.order().id()).toList(),
                whole.status(),
                whole.units(),
                whole.material(),
                whole.thickness(),
                whole.machine(),
                whole.strategy(),
                whole.finishedAt(),
                whole.metrics());
    }

    private LayoutMessage shared(LayoutMessage layout) {
        LayoutMessage.Cutting cutting = layout.cutting();
        Map<String, Double> areas = cutting.placements().stream()
                .map(placement -> origin(placement.partId()))
                .collect(Collectors.groupingBy(
                        Origin::orderId,
                        Collectors.summingDouble(origin -> origin.part.shape().area())));
        double total = areas.values().stream().mapToDouble(Double::doubleValue).sum();
        List<LayoutMessage.OrderRow> orders = members.stream()
                .filter(member -> areas.containsKey(member.order().id()))
                .map(member -> new LayoutMessage.OrderRow(
                        member.order().id(), areas.getOrDefault(member.order().id(), 0.0) / total, member.metadata()))
                .toList();
        return new LayoutMessage(
                layout.schemaVersion(),
                layout.layoutId(),
                layout.orderId(),
                orders,
                layout.number(),
                layout.layoutCount(),
                layout.terms(),
                cutting.withParts(
                        cutting.parts().stream().map(this::own).toList(),
                        cutting.placements().stream().map(this::own).toList()),
                layout.attachments(),
                null);
    }

    private PartMessage own(PartMessage pooled) {
        Origin origin = origin(pooled.id());
        return PartMessage.of(origin.orderId, origin.part);
    }

    private PlacementMessage own(PlacementMessage pooled) {
        Origin origin = origin(pooled.partId());
        return new PlacementMessage(
                origin.orderId, origin.part.id(), pooled.x(), pooled.y(), pooled.rotation(), pooled.mirrored());
    }

    private ResultMessage result(
            OrderDocument member, ResultMessage whole, List<LayoutMessage> layouts, double unsharedLength) {
        String id = member.order().id();
        List<ResultMessage.LayoutRow> rows = new ArrayList<>();
        Portion portion = new Portion(member);
        for (LayoutMessage layout : layouts) {
            for (LayoutMessage.OrderRow order : Objects.requireNonNull(layout.orders())) {
                if (order.orderId().equals(id)) {
                    // Remnants are left out, or each order's reader would book them into stock.
                    ResultMessage.LayoutRow row = new ResultMessage.LayoutRow(
                            layout.layoutId(),
                            layout.cutting().stock().id(),
                            layout.terms().material(),
                            layout.terms().thickness(),
                            layout.cutting().repeat(),
                            layout.cutting().usedLength(),
                            layout.cutting().utilization(),
                            order.share(),
                            layout.cutting().placements().stream()
                                    .filter(placement -> placement.orderId().equals(id))
                                    .toList(),
                            layout.cutting().cuts(),
                            null,
                            null,
                            whole.layouts().get(layout.number() - 1).stock());
                    rows.add(row);
                    portion.add(row, order.share(), isLastOfItsMaterial(layout, layouts), layout.keptRemnants());
                }
            }
        }
        return new ResultMessage(
                whole.schemaVersion(),
                id,
                Status.COMPLETE,
                whole.units(),
                whole.material(),
                whole.machine(),
                new ResultMessage.PoolRow(whole.orderId(), members.size(), portion.sheetShare()),
                whole.parts().stream()
                        .map(this::own)
                        .filter(part -> id.equals(part.orderId()))
                        .toList(),
                rows,
                List.of(),
                Stream.concat(member.warnings().stream(), whole.warnings().stream())
                        .toList(),
                List.of(),
                portion.figures(whole.metrics(), unsharedLength),
                member.metadata());
    }

    private static boolean isLastOfItsMaterial(LayoutMessage layout, List<LayoutMessage> all) {
        Material own = layout.terms().toMaterial();
        return layout.number() == all.size()
                || !own.equals(all.get(layout.number()).terms().toMaterial());
    }

    private Origin origin(String pooledId) {
        return Objects.requireNonNull(origins.get(pooledId));
    }
}
