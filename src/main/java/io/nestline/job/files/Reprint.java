package io.nestline.job.files;

import io.nestline.geometry.Bounds;
import io.nestline.machine.Machines;
import io.nestline.message.CutMessage;
import io.nestline.message.LayoutMessage;
import io.nestline.message.PartMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.Queueing;
import io.nestline.message.order.SearchOptions;
import io.nestline.message.order.StockTerms;
import io.nestline.model.Layout;
import io.nestline.model.Mark;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Units;
import io.nestline.output.FileContent;
import io.nestline.output.Output;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a file of a published layout that its order did not ask for. */
public final class Reprint {
    private Reprint() {}

    /**
     * The file that came with the layout, or else one made from its geometry.
     *
     * @throws InvalidOrderException if it is G-code that the layout's machine cannot give
     * @throws UnsoundProgramException if it is G-code that fails its replay
     */
    public static FileContent file(LayoutMessage message, Output output, Supplier<Machines> machines) {
        String published = message.file(output);
        if (published != null) {
            return FileContent.of(published);
        }
        Map<List<String>, Part> parts = new LinkedHashMap<>();
        Map<String, List<Mark>> marks = new HashMap<>();
        Set<String> labels = new HashSet<>();
        for (PartMessage part : message.parts()) {
            String label =
                    part.orderId() == null ? part.id() : PartMessage.pooledLabel(part.orderId(), part.id(), labels);
            parts.put(
                    List.of(Objects.requireNonNullElse(part.orderId(), message.orderId()), part.id()),
                    Part.of(label, part.shape().toShape(), 1)
                            .withMaterial(new Material(message.material(), message.thickness())));
            marks.put(label, part.toMarks());
        }
        Layout layout = new Layout(
                message.stock().toStock(),
                message.repeat(),
                message.usedLength(),
                message.placements().stream()
                        .map(placed -> new Placement(
                                Objects.requireNonNull(parts.get(List.of(placed.orderId(), placed.partId()))),
                                placed.toPose()))
                        .toList(),
                message.cuts() == null
                        ? List.of()
                        : message.cuts().stream().map(CutMessage::toCut).toList());
        Order order = new Order(
                message.orderId(),
                Units.of(message.units()).orElseThrow(),
                message.spacing(),
                message.margin(),
                List.copyOf(parts.values()),
                List.of(layout.stock()));
        OrderDocument document = new OrderDocument(
                order,
                message.material(),
                output == Output.GCODE ? message.machine() : null,
                false,
                Set.of(output),
                SearchOptions.DEFAULT,
                Queueing.IN_TURN,
                StockTerms.NONE,
                null,
                Map.of(),
                marks,
                List.of());
        LayoutFiles files = new LayoutFiles(document, MachineSetup.of(document, machines));
        List<Bounds> remnants =
                message.keptRemnants().stream().map(StockMessage::place).toList();
        return switch (output) {
            case SVG ->
                text(files.svg(
                        message.layoutId(),
                        layout,
                        message.utilization(),
                        message.number() == message.layoutCount() || message.remnant() != null,
                        remnants));
            case DXF -> text(files.dxf(layout));
            case DXF_R12 -> text(files.dxfR12(layout));
            case LASER_SVG -> text(files.laserSvg(layout));
            case GCODE -> Objects.requireNonNull(files.program(message.layoutId(), layout, remnants))::writeTo;
        };
    }

    private static FileContent text(@Nullable String wanted) {
        return FileContent.of(Objects.requireNonNull(wanted));
    }
}
