package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.Findings;
import io.nestline.message.json.RecordWriter;
import java.util.HashMap;
import java.util.Map;

/** Makes a layout of an earlier result a sheet of an order, with its placements as fixed parts. */
public final class PlannedSheets {
    /** In thousandths, as a result's numbers may have been through another unit. */
    private record Place(String partId, long x, long y, long rotation, boolean mirrored) {
        static Place of(JsonNode part) {
            return new Place(
                    part.path("partId").asText(),
                    thousandths(part.path("x")),
                    thousandths(part.path("y")),
                    Math.floorMod(thousandths(part.path("rotation")), 360_000L),
                    part.path("mirrored").asBoolean());
        }

        private static long thousandths(JsonNode number) {
            return Math.round(1000 * number.asDouble());
        }
    }

    private PlannedSheets() {}

    /**
     * The sheet is one of the layout's stock, which then has one fewer. An order that is no JSON is left for its reader to
     * refuse.
     *
     * @param cut whether its parts have been cut already
     * @throws InvalidOrderException if the order has none of that stock left
     */
    public static OrderFiles.Bundle add(OrderFiles.Bundle bundle, JsonNode layout, boolean cut) {
        Findings findings = new Findings();
        if (!(OrderReader.parse(bundle.json(), findings) instanceof ObjectNode order)
                || findings.count() > 0
                || !(order.path("stock") instanceof ArrayNode stock)) {
            return bundle;
        }
        String stockId = layout.path("stockId").asText();
        for (int at = 0; at < stock.size(); at++) {
            if (stock.get(at) instanceof ObjectNode entry
                    && entry.path("id").asText().equals(stockId)) {
                fix(layout.path("placements"), takeOne(entry, stock), cut);
                return new OrderFiles.Bundle(RecordWriter.write(order, true), bundle.warnings());
            }
        }
        findings.add(
                "stock",
                "The layout to add to lies on the stock \"" + stockId
                        + "\", which this order lacks. Give that stock again.");
        throw findings.refusal(null);
    }

    /** The sheet's own fixed parts stay as they are, since a result does not say which of them were cut. */
    private static void fix(JsonNode placements, ObjectNode sheet, boolean cut) {
        ArrayNode fixed = sheet.path("fixed") instanceof ArrayNode own ? own : sheet.putArray("fixed");
        Map<Place, JsonNode> known = new HashMap<>();
        fixed.forEach(part -> known.put(Place.of(part), part));
        for (JsonNode placement : placements) {
            JsonNode part = known.get(Place.of(placement));
            if (part == null) {
                part = placement;
                fixed.add(part);
            }
            if (cut && part instanceof ObjectNode own) {
                own.put("cut", true);
            }
        }
    }

    /** The last sheet of an entry keeps its id. */
    private static ObjectNode takeOne(ObjectNode entry, ArrayNode stock) {
        JsonNode quantity = entry.path("quantity");
        if (entry.hasNonNull("fixed") || (quantity.isNumber() && quantity.asInt() <= 1)) {
            return entry;
        }
        if (quantity.isNumber()) {
            entry.put("quantity", quantity.asInt() - 1);
        }
        ObjectNode sheet = entry.deepCopy().put("quantity", 1);
        sheet.put("id", entry.path("id").asText() + "-planned-" + stock.size());
        stock.add(sheet);
        return sheet;
    }
}
