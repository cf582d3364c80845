package io.nestline.cutlist;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** How an order names a drawing that is still a file. */
public final class DrawingFiles {
    private DrawingFiles() {}

    public static ObjectNode shape(String file) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", file.toLowerCase(Locale.ROOT).endsWith(".svg") ? "svg" : "dxf")
                .put("file", file);
    }
}
