package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.Findings;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderBuilder;
import java.util.HashMap;
import java.util.Map;

/** The layouts of a saved result, for an order to go on from or to add to. */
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

    private final JsonNode layouts;

    /** An {@link InvalidOrderException} says that it is no result, or has no layouts. */
    public PlannedSheets(byte[] result) {
        Findings findings = new Findings();
        layouts = JsonTree.parse(result, JsonTree.Subject.RESULT, findings).path("layouts");
        if (!layouts.isArray() || layouts.isEmpty()) {
            findings.add("", "It has no layouts to go on from. Give the result.json of an order that was nested.");
        }
        findings.refuseIfAny(null);
    }

    public int count() {
        return layouts.size();
    }

    public void setAsStart(OrderBuilder order) {
        order.set(OrderBuilder.START, layouts);
    }

    /**
     * Makes one a sheet of the order, with its placements as fixed parts. The layout's stock then has one fewer.
     *
     * @param number from 1
     * @param cut whether its parts have been cut already
     * @throws InvalidOrderException if the order has none of that stock left
     */
    public OrderFiles.Bundle addTo(OrderFiles.Bundle bundle, int number, boolean cut) {
        return bundle.edited(
                order -> order.path("stock") instanceof ArrayNode stock && add(layouts.get(number - 1), stock, cut));
    }

    private static boolean add(JsonNode layout, ArrayNode stock, boolean cut) {
        String stockId = layout.path("stockId").asText();
        for (int at = 0; at < stock.size(); at++) {
            if (stock.get(at) instanceof ObjectNode entry
                    && entry.path("id").asText().equals(stockId)) {
                fix(layout.path("placements"), takeOne(entry, stock), cut);
                return true;
            }
        }
        throw new InvalidOrderException(
                null,
                "stock",
                "The layout to add to lies on the stock \"" + stockId
                        + "\", which this order lacks. Give that stock again.");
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
