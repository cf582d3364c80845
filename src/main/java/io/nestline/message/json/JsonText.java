package io.nestline.message.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.nestline.model.wording.Wording;

/** How places and faults in a JSON text are told to its author. */
public final class JsonText {
    static final JsonFactory FACTORY = new JsonFactory();

    private JsonText() {}

    public static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public static String place(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    /** Jackson's reason, less its advice to programmers. */
    public static String reason(JsonProcessingException broken) {
        String reason = broken.getOriginalMessage()
                .replaceAll("\\[Source: [^;]*; line: (\\d+)(, column: \\d+)?]", "line $1")
                .replaceAll(": enable `.*| \\(not recognized as one since.*|, from `[^`]*`", "");
        return Wording.shortened(reason, 300) + ".";
    }
}
