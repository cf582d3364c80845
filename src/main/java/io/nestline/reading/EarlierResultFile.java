package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import io.nestline.message.error.Findings;

/** Reads a saved result, for an order to go on from. */
public final class EarlierResultFile {
    private EarlierResultFile() {}

    /**
     * Its layouts, as {@code search.start} takes them.
     *
     * @throws InvalidOrderException if it is no result, or has no layouts
     */
    public static JsonNode layouts(byte[] result) {
        Findings findings = new Findings();
        JsonNode layouts =
                JsonTree.parse(result, JsonTree.Subject.RESULT, findings).path("layouts");
        if (!layouts.isArray() || layouts.isEmpty()) {
            findings.add("", "It has no layouts to go on from. Give the result.json of an order that was nested.");
        }
        if (findings.count() > 0) {
            throw findings.refusal(null);
        }
        return layouts;
    }
}
