package io.nestline.cli.local;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.model.RemnantSize;
import io.nestline.output.Output;
import io.nestline.reading.DrawingFields;
import io.nestline.reading.OrderFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The fields of an order as options, so that drawings and cut lists need no JSON. They override an order's own. */
final class OrderOptions {
    @Mixin
    private StockOptions stock = new StockOptions();

    @Option(names = "--spacing", paramLabel = "D", description = "Least distance between parts (default: 0).")
    private @Nullable Double spacing;

    @Option(names = "--margin", paramLabel = "D", description = "Least distance to the stock's edge (default: 0).")
    private @Nullable Double margin;

    @Option(
            names = "--units",
            paramLabel = "U",
            description = "mm, cm, m or in: of sizes, and of drawings that state none.")
    private @Nullable String units;

    @Option(names = "--material", paramLabel = "NAME", description = "Of the parts that state none.")
    private @Nullable String material;

    @Option(names = "--thickness", paramLabel = "T", description = "Of the parts that state none.")
    private @Nullable Double thickness;

    @Option(names = "--quantity", paramLabel = "N", description = "Copies of each drawn part (default: 1).")
    private @Nullable Integer quantity;

    @Option(
            names = "--rotations",
            paramLabel = "LIST",
            description = "Such as 0,180, or free (default: quarter turns).")
    private @Nullable String rotations;

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "The G-code profile: laser, plasma, router or your own.")
    private @Nullable String machine;

    @Option(names = "--common-line", description = "Let straight edges lie one kerf apart, and cut them once.")
    private boolean commonLine;

    @Option(
            names = "--least-remnant",
            paramLabel = "LxW",
            description = "Keep offcuts from this size, on whichever side leaves the more useful ones.")
    private @Nullable String leastRemnant;

    @Mixin
    private EarlierResultOptions earlier = new EarlierResultOptions();

    @Option(names = "--inventory", description = "For the saved order: a pipeline also nests it on stored stock.")
    private boolean inventory;

    @Option(
            names = "--priority",
            paramLabel = "N",
            description = "For the saved order: higher starts first in a pipeline.")
    private @Nullable Integer priority;

    @Option(
            names = "--replaces",
            paramLabel = "ORDER_ID",
            description = "For the saved order: the order that it cancels.")
    private @Nullable String replaces;

    @Option(
            names = "--outputs",
            paramLabel = "LIST",
            split = ",",
            completionCandidates = OutputNames.class,
            description =
                    "Of ${COMPLETION-CANDIDATES}. For drawings the default is svg and dxf, and with --machine also gcode.")
    private List<String> outputs = List.of();

    @Option(names = "--drawing-units", paramLabel = "U", description = "Of the drawn parts, whatever their files say.")
    private @Nullable String drawingUnits;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "The heading of a cut list's column, such as quantity=Pcs. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Mixin
    private DrawingOptions drawings = new DrawingOptions();

    @Mixin
    private SawOptions saw = new SawOptions();

    @Mixin
    private StrategyOptions strategy = new StrategyOptions();

    OrderFiles.Bundle bundle(List<Path> files, CommandLine command) throws IOException {
        ObjectNode reading = drawings.fields(command).put("units", drawingUnits).removeNulls();
        return DrawingFields.set(earlier.withFixed(order(files, command), command), reading);
    }

    boolean addsFixedParts() {
        return earlier.hasFixed();
    }

    private OrderFiles.Bundle order(List<Path> files, CommandLine command) throws IOException {
        ObjectNode fields = fields(command);
        if (files.stream().allMatch(OrderFiles::isPartsFile)) {
            if (!fields.has("stock")) {
                throw new ParameterException(command, "Say what to nest on, such as --sheet 3000x1500 or --roll 1500.");
            }
            if (outputs.isEmpty()) {
                ArrayNode formats = fields.putArray("outputs").add("svg").add("dxf");
                if (machine != null) {
                    formats.add("gcode");
                }
            }
            return OrderFiles.ofParts(files, fields, partDefaults(command), columns);
        }
        if (files.size() > 1 || quantity != null || rotations != null) {
            throw new ParameterException(
                    command,
                    "Give one JSON order, without --quantity and --rotations, or else files that end in .dxf, .svg, .csv or .xlsx.");
        }
        return InputFiles.readOrder(files.get(0), fields);
    }

    private ObjectNode fields(CommandLine command) {
        ObjectNode fields = strategy.fields();
        fields.put("units", units).put("spacing", spacing).put("margin", margin).put("machine", machine);
        fields.put("priority", priority).put("replaces", replaces);
        fields.put("material", material).put("thickness", thickness).removeNulls();
        saw.addTo(fields);
        if (commonLine) {
            fields.put("commonLine", true);
        }
        if (inventory) {
            fields.put("inventory", true);
        }
        if (leastRemnant != null) {
            RemnantSize size = RemnantSize.parse(leastRemnant)
                    .orElseThrow(() -> new ParameterException(
                            command, "--least-remnant is \"" + leastRemnant + "\", but must be like 300x100."));
            fields.putObject("leastRemnant").put("length", size.length()).put("width", size.width());
        }
        outputs.forEach(format -> fields.withArrayProperty("outputs").add(format));
        stock.addTo(fields, command);
        earlier.addStartTo(fields, command);
        return fields;
    }

    private ObjectNode partDefaults(CommandLine command) {
        ObjectNode defaults = JsonNodeFactory.instance
                .objectNode()
                .put("quantity", quantity)
                .put("rotations", rotations)
                .removeNulls();
        if (rotations != null && !rotations.equals("free")) {
            ArrayNode angles = defaults.putArray("rotations");
            for (String angle : rotations.split(",", -1)) {
                if (!angle.strip().matches("-?\\d+(\\.\\d+)?")) {
                    throw new ParameterException(
                            command, "--rotations is \"" + rotations + "\", but must be like 0,180 or free.");
                }
                angles.add(Double.parseDouble(angle));
            }
        }
        return defaults;
    }

    static final class OutputNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Output.names().iterator();
        }
    }
}
