package io.nestline.job.result;

import io.nestline.engine.Outcome;
import io.nestline.gcode.Program;
import io.nestline.geometry.Bounds;
import io.nestline.job.files.LayoutFiles;
import io.nestline.job.files.MachineSetup;
import io.nestline.job.files.SafeFileName;
import io.nestline.message.CutMessage;
import io.nestline.message.Figures;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.PartMessage;
import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.StockMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Remnants;
import io.nestline.model.Stock;
import io.nestline.output.Output;
import io.nestline.remnant.Remnant;
import io.nestline.remnant.RemnantFinder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a verified outcome into the messages of its order. */
public final class Messages {
    private record Finished(double remnantArea, @Nullable Program program) {}

    private final OrderDocument document;
    private final Order order;
    private final Tally tally;
    private final long mostLayoutBytes;
    private final LayoutFiles files;
    private final RemnantFinder finder;
    private final Map<String, PartMessage> parts = new LinkedHashMap<>();

    public Messages(OrderDocument document, MachineSetup setup, RemnantFinder finder, long mostLayoutBytes) {
        this.finder = finder;
        this.mostLayoutBytes = mostLayoutBytes;
        this.document = document;
        this.order = document.order();
        tally = new Tally(document);
        files = new LayoutFiles(document, setup);
        for (Part part : order.parts()) {
            parts.put(
                    part.id(),
                    PartMessage.of(
                            part,
                            document.marks().get(part.id()),
                            document.partMetadata().get(part.id())));
        }
    }

    public JobOutput nested(Outcome outcome, List<String> warnings) {
        Nesting nesting = outcome.nesting();
        List<LayoutMessage> layouts = new ArrayList<>();
        IdentityHashMap<Layout, Finished> sheets = new IdentityHashMap<>();
        for (Layout layout : nesting.layouts()) {
            int number = layouts.size() + 1;
            // It has to pass as stock in an order, however long this order's id is.
            String remnantId = SafeFileName.of(LayoutMessage.id(order.id(), number)) + "-remnant";
            boolean last = nesting.hasOffcut(number - 1);
            StockMessage remnant = last
                    ? Remnants.of(remnantId, layout, order)
                            .map(StockMessage::atHand)
                            .orElse(null)
                    : null;
            List<Remnant> remnants = finder.find(
                    remnantId, layout, last && !document.stockTerms().keepsRemnants());
            Program program = files.program(LayoutMessage.id(order.id(), number), layout, places(remnants));
            layouts.add(layout(nesting, number, remnant, remnants, program));
            sheets.put(
                    layout,
                    new Finished(
                            StockMessage.creditedArea(layouts.get(number - 1).keptRemnants()), program));
        }
        ResultMessage result = new ResultMessage(
                MessageJson.SCHEMA_VERSION,
                order.id(),
                Status.of(nesting),
                order.units().symbol(),
                document.material(),
                document.machine(),
                null,
                List.copyOf(parts.values()),
                IntStream.range(0, layouts.size())
                        .mapToObj(at ->
                                row(layouts.get(at), nesting.layouts().get(at).stock()))
                        .toList(),
                nesting.unplaced().stream()
                        .map(row -> new ResultMessage.UnplacedRow(row.part().id(), row.quantity(), row.reason()))
                        .toList(),
                Stream.of(files.warnings(), document.warnings(), warnings)
                        .flatMap(List::stream)
                        .toList(),
                List.of(),
                figures(tally, outcome, sheets),
                document.metadata());
        List<MetricsMessage> metrics = new ArrayList<>();
        for (Material material : order.materials()) {
            Nesting own = nesting.forMaterial(material);
            Figures figures = order.materials().size() == 1
                    ? result.metrics()
                    : figures(tally.of(material), outcome.withNesting(own), sheets);
            metrics.add(metrics(document, material, Status.of(own), figures));
        }
        return new JobOutput(result, layouts, metrics);
    }

    private Figures figures(Tally own, Outcome outcome, IdentityHashMap<Layout, Finished> sheets) {
        List<Program> programs = new ArrayList<>();
        double remnantArea = 0;
        for (Layout layout : outcome.nesting().layouts()) {
            Finished sheet = Objects.requireNonNull(sheets.get(layout));
            if (sheet.program != null) {
                programs.addAll(Collections.nCopies(layout.repeat(), sheet.program));
            }
            remnantArea += layout.repeat() * sheet.remnantArea;
        }
        return own.figures(
                outcome,
                programs,
                document.stockTerms().keepsRemnants()
                        ? remnantArea
                        : Math.max(0, outcome.nesting().offcutArea()));
    }

    public static JobOutput failed(OrderDocument document, List<String> reasons) {
        ResultMessage result = ResultMessage.failed(document, reasons);
        return new JobOutput(
                result,
                List.of(),
                document.order().materials().stream()
                        .map(material -> metrics(document, material, result.status(), result.metrics()))
                        .toList());
    }

    private static MetricsMessage metrics(OrderDocument document, Material material, Status status, Figures figures) {
        return new MetricsMessage(
                MessageJson.SCHEMA_VERSION,
                document.order().id(),
                null,
                status,
                document.order().units().symbol(),
                material.name(),
                material.thickness(),
                document.machine(),
                document.search().strategy(),
                Instant.now().toString(),
                figures);
    }

    private LayoutMessage layout(
            Nesting nesting,
            int number,
            @Nullable StockMessage remnant,
            List<Remnant> remnants,
            @Nullable Program program) {
        Layout layout = nesting.layouts().get(number - 1);
        boolean hasOffcut = nesting.hasOffcut(number - 1);
        double utilization = tally.partArea(layout) / layout.stockArea();
        List<PlacementMessage> placements = layout.placements().stream()
                .map(placement -> PlacementMessage.of(order.id(), placement))
                .toList();
        Set<String> present = placements.stream().map(PlacementMessage::partId).collect(Collectors.toSet());
        boolean tooLong = program != null && program.body().length() > mostLayoutBytes;
        LayoutMessage whole = new LayoutMessage(
                MessageJson.SCHEMA_VERSION,
                LayoutMessage.id(order.id(), number),
                order.id(),
                null,
                number,
                nesting.layouts().size(),
                order.units().symbol(),
                layout.material().name(),
                layout.material().thickness(),
                document.machine(),
                order.spacing(),
                order.margin(),
                StockMessage.toCut(layout.stock()),
                layout.repeat(),
                layout.usedLength(),
                utilization,
                parts.values().stream()
                        .filter(part -> present.contains(part.id()))
                        .toList(),
                placements,
                order.guillotine() ? layout.cuts().stream().map(CutMessage::of).toList() : null,
                remnant,
                remnants.stream()
                        .map(piece -> StockMessage.atHand(piece.stock())
                                .withOrigin(new StockMessage.Origin(
                                        LayoutMessage.id(order.id(), number), piece.x(), piece.y())))
                        .toList(),
                files.svg(LayoutMessage.id(order.id(), number), layout, utilization, hasOffcut, places(remnants)),
                files.dxf(layout),
                program == null || tooLong ? null : program.gcode(),
                files.dxfR12(layout),
                files.laserSvg(layout),
                tooLong ? List.of(Output.GCODE) : null,
                document.metadata());
        return mostLayoutBytes == Long.MAX_VALUE ? whole : whole.within(mostLayoutBytes);
    }

    private static List<Bounds> places(List<Remnant> remnants) {
        return remnants.stream().map(Remnant::place).toList();
    }

    private ResultMessage.LayoutRow row(LayoutMessage layout, Stock stock) {
        return new ResultMessage.LayoutRow(
                layout.layoutId(),
                layout.stock().id(),
                layout.material(),
                layout.thickness(),
                layout.repeat(),
                layout.usedLength(),
                layout.utilization(),
                null,
                layout.placements(),
                layout.cuts(),
                layout.remnant(),
                layout.remnants(),
                document.stockTerms().allotted().contains(stock.id())
                        ? StockMessage.atHand(stock.withQuantity(layout.repeat()))
                        : null);
    }
}
