package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.Findings;
import io.nestline.message.json.RecordWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Says for all of an order's drawings at once how they are read. */
public final class DrawingFields {
    private DrawingFields() {}

    /** The fields replace each drawing's own. An order that is no JSON is left for its reader to refuse. */
    public static OrderFiles.Bundle set(OrderFiles.Bundle bundle, ObjectNode fields) {
        Findings findings = new Findings();
        if (fields.isEmpty()
                || !(OrderReader.parse(bundle.json(), findings) instanceof ObjectNode order)
                || findings.count() > 0) {
            return bundle;
        }
        List<JsonNode> entries = new ArrayList<>();
        order.path("parts").forEach(entries::add);
        for (JsonNode stock : order.path("stock")) {
            entries.add(stock);
            stock.path("zones").forEach(entries::add);
        }
        for (JsonNode entry : entries) {
            if (entry.path("shape") instanceof ObjectNode shape
                    && Set.of("dxf", "svg").contains(shape.path("type").asText())) {
                shape.setAll(fields);
            }
        }
        return new OrderFiles.Bundle(RecordWriter.write(order, true), bundle.warnings());
    }
}
