package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cutlist.StockList;
import io.nestline.message.CommandMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.error.Findings;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.EntryBuilder;
import io.nestline.model.Stock;
import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads entries for the inventory, and gives them in millimetres. What is wrong is an {@link InvalidOrderException}. */
public final class InventoryReader {
    /** What a stock list holds, and what its reading has to say. */
    public record Listed(List<StockMessage> entries, List<String> warnings) {}

    /** An item that the API has listed is taken back as it is, though only layouts change what is reserved. */
    private static final List<String> FIELDS = List.of(
            "id",
            "shape",
            "quantity",
            "cost",
            "zones",
            "material",
            "thickness",
            "origin",
            "metadata",
            "units",
            "reserved",
            "reservedLength",
            "version");

    /** Several entries travel to a worker in one message. */
    private static final int MOST_BYTES = 200_000;

    /** About a second of reading, which the commands behind it have to wait for. */
    private static final long MOST_STEPS = 300_000;

    private InventoryReader() {}

    /** An entry that need not repeat its id. */
    public static StockMessage ofEntry(String id, byte[] json) {
        Findings findings = new Findings();
        JsonNode entry = JsonTree.parse(json, JsonTree.Subject.STOCK, findings);
        if (entry instanceof ObjectNode fields) {
            JsonNode own = fields.putIfAbsent("id", fields.textNode(id));
            if (own != null && !own.asText().equals(id)) {
                findings.add(
                        "id",
                        "The entry's id " + Wording.quoted(own.asText()) + " is not the " + Wording.quoted(id)
                                + " of its address. Leave it out.");
            }
        }
        return entry(new Field(entry, "", findings), findings).orElseThrow(() -> findings.refusal(null));
    }

    static StockMessage ofCommand(byte[] json) {
        Findings findings = new Findings();
        JsonNode command = JsonTree.parse(json, JsonTree.Subject.STOCK, findings);
        return entry(new Field(command, "", findings).get("stock"), findings).orElseThrow(() -> findings.refusal(null));
    }

    /** Of {@code {"name", "base64", "units"}}: a stock list as the page uploads it. */
    public static Listed ofUpload(byte[] request) {
        Findings findings = new Findings();
        Field root = new Field(JsonTree.parse(request, JsonTree.Subject.UPLOAD, findings), "", findings);
        root.objectOf(List.of("name", "base64", "units"));
        String name = root.get("name").name();
        byte[] bytes = root.get("base64").decoded();
        Units units = root.get("units").units();
        findings.refuseIfAny(null);
        return ofList(name, bytes, units);
    }

    /** Of a CSV or xlsx file, whose sizes are in these units unless it names others. */
    public static Listed ofList(String name, byte[] bytes, Units units) {
        Findings findings = new Findings();
        List<StockMessage> entries = new ArrayList<>();
        for (EntryBuilder row : new StockList(name, units, findings).read(bytes)) {
            String place = name + ", " + Wording.quoted(row.get(EntryBuilder.ID).orElseThrow());
            entry(new Field(row.tree().put("units", units.symbol()), place, findings), findings)
                    .ifPresent(entries::add);
        }
        findings.refuseIfAny(null);
        return new Listed(entries, findings.warnings());
    }

    private static Optional<StockMessage> entry(Field entry, Findings findings) {
        if (findings.count() > 0 || !entry.objectOf(FIELDS)) {
            return Optional.empty();
        }
        Units units = entry.get("units").units();
        long[] steps = {0};
        ShapeReader shapes = new ShapeReader(units, more -> {
            steps[0] += more;
            if (steps[0] > MOST_STEPS) {
                entry.get("shape").refuse("This outline is too detailed to store. Simplify it.");
                throw findings.refusal(null);
            }
        });
        List<Stock> outlines = new StockReader(
                        shapes, new MaterialReader(units), new PositionReader(List.of(), 0), false)
                .entry(entry);
        StockMessage.Origin origin = origin(entry.get("origin"), shapes.longest());
        if (outlines.size() > 1) {
            entry.get("shape")
                    .refuse("This drawing has " + outlines.size() + " outlines. Store each under an id of its own.");
        }
        if (findings.count() > 0) {
            return Optional.empty();
        }
        Stock stock = outlines.get(0);
        StockMessage own = StockMessage.atHand(stock)
                .withQuantity(stock.quantity() == Stock.UNLIMITED ? null : stock.quantity())
                .withCost(entry.get("cost").isUnset() ? null : stock.cost());
        StockMessage stored = (origin == null ? own : own.withOrigin(origin)).scaled(units.millimetres());
        if (MessageJson.write(stored).length > MOST_BYTES) {
            entry.refuse("The outline, zones and metadata take over " + MOST_BYTES / 1000
                    + " kB. Simplify them, give curves as arcs, or shorten the metadata.");
            return Optional.empty();
        }
        return Optional.of(stored);
    }

    private static StockMessage.@Nullable Origin origin(Field origin, double longest) {
        return origin.isGivenAs(List.of("layoutId", "x", "y"))
                ? new StockMessage.Origin(
                        origin.get("layoutId").text(CommandMessage.LONGEST_ID),
                        origin.get("x").number(-10 * longest, 10 * longest, 0),
                        origin.get("y").number(-10 * longest, 10 * longest, 0))
                : null;
    }
}
