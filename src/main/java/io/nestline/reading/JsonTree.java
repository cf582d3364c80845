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
import io.nestline.message.error.Findings;
import io.nestline.message.json.JsonText;
import io.nestline.message.json.Metadata;
import io.nestline.text.DecodedText;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Parses JSON into a tree. It drives the streaming parser itself, which starts far sooner than a mapper does. */
final class JsonTree {
    /** What a text should be, in the words of its errors. */
    enum Subject {
        ORDER("order", "orderId, parts and stock", "Split it, or give curves as arcs."),
        STOCK("stock entry", "a shape", "Simplify its outline."),
        COMMAND("command", "a command and an id", "Send less."),
        UPLOAD("upload", "the name and base64 of what it brings", "Send fewer or smaller files."),
        RESULT("result", "layouts", "Split its order.");

        private final String noun;
        private final String needs;
        private final String ifTooLarge;

        Subject(String noun, String needs, String ifTooLarge) {
            this.noun = noun;
            this.needs = needs;
            this.ifTooLarge = ifTooLarge;
        }
    }

    /** Well below Jackson's own limit, so that metadata which was read can also be written and read back. */
    private static final int MOST_DEPTH = 100;

    /** An order's million vertices, and then some. An empty list takes three bytes of text, and far more of the heap. */
    private static final int MOST_CONTAINERS = 1_200_000;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final JsonParser parser;
    private final Subject subject;
    private final Findings findings;
    private @Nullable String orderId;
    private int containers;

    private JsonTree(JsonParser parser, Subject subject, Findings findings) {
        this.parser = parser;
        this.subject = subject;
        this.findings = findings;
    }

    /** In any encoding, and of no more than an order's size. */
    static JsonNode parse(byte[] bytes, Subject subject, Findings findings) {
        DecodedText decoded = decode(bytes, subject, findings);
        decoded.warning("The " + subject.noun).ifPresent(findings::warn);
        return parse(decoded.text(), subject, findings);
    }

    private static DecodedText decode(byte[] bytes, Subject subject, Findings findings) {
        if (bytes.length > OrderReader.MOST_BYTES) {
            findings.add("", "The " + subject.noun + " is larger than the limit of 16 MiB. " + subject.ifTooLarge);
            throw findings.refusal(null);
        }
        try {
            return DecodedText.of(bytes);
        } catch (IllegalArgumentException damaged) {
            findings.add("", String.valueOf(damaged.getMessage()));
            throw findings.refusal(null);
        }
    }

    /** Repeated keys are added to the findings; broken JSON ends the reading. */
    static JsonNode parse(String text, Subject subject, Findings findings) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MOST_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            return new JsonTree(parser, subject, findings).document();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private JsonNode document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                findings.add(
                        "", "The " + subject.noun + " is empty. It needs " + subject.needs + ", as a JSON object.");
                throw findings.refusal(null);
            }
            JsonNode root = value();
            if (parser.nextToken() != null) {
                findings.add(
                        "",
                        "More follows the " + subject.noun + " at " + JsonText.place(parser.currentTokenLocation())
                                + ". Send one " + subject.noun + " at a time.");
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
                    "The " + subject.noun + " has over " + MOST_CONTAINERS + " vertices, lists and objects. "
                            + subject.ifTooLarge);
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
