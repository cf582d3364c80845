package io.nestline.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.Findings;
import io.nestline.message.JsonText;
import io.nestline.message.Metadata;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Parses an order into a tree. It drives the streaming parser itself, which starts far sooner than a mapper does. */
final class JsonTree {
    /** Well below Jackson's own limit, so that metadata which was read can also be written and read back. */
    private static final int MOST_DEPTH = 100;

    /** An order's million vertices, and then some. An empty list takes three bytes of text, and far more of the heap. */
    private static final int MOST_CONTAINERS = 1_200_000;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final JsonParser parser;
    private final Findings findings;
    private @Nullable String orderId;
    private int containers;

    private JsonTree(JsonParser parser, Findings findings) {
        this.parser = parser;
        this.findings = findings;
    }

    /** Repeated keys are added to the findings; broken JSON ends the reading. */
    static JsonNode parse(String text, Findings findings) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MOST_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            return new JsonTree(parser, findings).document();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private JsonNode document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                findings.add("", "The order is empty. It needs orderId, parts and stock, as a JSON object.");
                throw findings.refusal(null);
            }
            JsonNode root = value();
            if (parser.nextToken() != null) {
                findings.add(
                        "",
                        "More follows the order at " + JsonText.place(parser.currentTokenLocation())
                                + ". Send one order at a time.");
            }
            return root;
        } catch (JsonProcessingException broken) {
            JsonLocation location = broken.getLocation() == null ? parser.currentLocation() : broken.getLocation();
            findings.add(
                    path(parser.getParsingContext()),
                    "Broken JSON at " + JsonText.place(location) + ": " + JsonText.reason(broken));
            throw findings.refusal(orderId);
        }
    }

    private JsonNode value() throws IOException {
        if (parser.currentToken().isStructStart() && ++containers > MOST_CONTAINERS) {
            findings.add(
                    path(parser.getParsingContext()),
                    "The order has over " + MOST_CONTAINERS + " vertices, lists and objects. Split it.");
            throw findings.refusal(orderId);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? NODES.numberNode(parser.getDoubleValue())
                        : NODES.numberNode(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private JsonNode array() throws IOException {
        ArrayNode array = NODES.arrayNode(2);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value());
        }
        return array;
    }

    private JsonNode object() throws IOException {
        ObjectNode object = NODES.objectNode();
        boolean isOrder = parser.getParsingContext().getParent().inRoot();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (object.has(name)) {
                findings.add(
                        path(parser.getParsingContext()),
                        "This field is given twice, again at " + JsonText.place(parser.currentTokenLocation())
                                + ". Keep one.");
            }
            parser.nextToken();
            JsonNode value = name.equals("metadata") ? NODES.pojoNode(Metadata.copy(parser)) : value();
            object.putIfAbsent(name, value);
            if (isOrder && orderId == null && name.equals("orderId")) {
                orderId = Field.usableName(value);
            }
        }
        return object;
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return parent + "[" + context.getCurrentIndex() + "]";
        }
        return context.getCurrentName() == null ? parent : JsonText.join(parent, context.getCurrentName());
    }
}
