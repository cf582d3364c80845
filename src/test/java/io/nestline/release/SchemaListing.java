package io.nestline.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields and enum values of the JSON Schemas, by their path in a message, so that definitions may be rearranged.
 * Alternatives are told apart by their {@code type} field, as in {@code order.parts[].shape<circle>.radius}.
 */
public final class SchemaListing {
    private static final String ORDER = "order";

    private record Requirement(String owner, String field) {
        String path() {
            return owner + "." + field;
        }
    }

    private final JsonNode root;
    private final List<String> lines = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();

    private SchemaListing(String name) throws IOException {
        root = new ObjectMapper()
                .readTree(Path.of("schemas", name + ".schema.json").toFile());
        visit(name, root, true);
    }

    static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("schemas"), "*.schema.json")) {
            for (Path file : files) {
                String name = file.getFileName().toString().replace(".schema.json", "");
                SchemaListing schema = new SchemaListing(name);
                lines.addAll(schema.lines);
                List<String> required =
                        schema.requirements.stream().map(Requirement::path).toList();
                // The promise to a writer is that a field may be left out, and to a reader that it is there.
                if (name.equals(ORDER)) {
                    schema.fields()
                            .filter(field -> !required.contains(field))
                            .forEach(field -> lines.add(field + " optional"));
                } else {
                    required.forEach(field -> lines.add(field + " required"));
                }
            }
        }
        return lines;
    }

    /** Today's required fields that were optional, or that are new in an object which is not. */
    public static List<String> newlyRequiredOfOrders(Set<String> released) throws IOException {
        return new SchemaListing(ORDER)
                .requirements.stream()
                        .filter(needed -> released.contains(needed.owner + " object"))
                        .map(Requirement::path)
                        .filter(field -> !released.contains(field + " field") || released.contains(field + " optional"))
                        .toList();
    }

    static JsonNode resolved(JsonNode root, JsonNode node) {
        String reference = node.path("$ref").asText();
        return reference.startsWith("#") ? resolved(root, root.at(reference.substring(1))) : node;
    }

    private Stream<String> fields() {
        return lines.stream()
                .filter(line -> line.endsWith(" field"))
                .map(line -> line.substring(0, line.lastIndexOf(' ')));
    }

    /** {@code binding} is false within one of several alternatives, where a required field may yet be absent. */
    private void visit(String path, JsonNode node, boolean binding) {
        JsonNode schema = resolved(root, node);
        values(schema).forEach(value -> lines.add(path + " = " + value));
        if (binding) {
            schema.path("required").forEach(field -> requirements.add(new Requirement(path, field.asText())));
        }
        if (schema.has("properties")) {
            lines.add(path + " object");
        }
        for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
            lines.add(path + "." + field.getKey() + " field");
            visit(path + "." + field.getKey(), field.getValue(), binding);
        }
        if (schema.has("items")) {
            visit(path + "[]", schema.path("items"), binding);
        }
        schema.path("allOf").forEach(part -> visit(path, part, binding));
        schema.path("oneOf").forEach(alternative -> visitAlternative(path, alternative));
        schema.path("anyOf").forEach(alternative -> visitAlternative(path, alternative));
    }

    private void visitAlternative(String path, JsonNode alternative) {
        List<JsonNode> types =
                values(resolved(root, alternative).path("properties").path("type"));
        if (types.isEmpty()) {
            visit(path, alternative, false);
        }
        types.forEach(type -> visit(path + "<" + type.asText() + ">", alternative, true));
    }

    private static List<JsonNode> values(JsonNode schema) {
        return schema.has("const")
                ? List.of(schema.path("const"))
                : schema.path("enum").valueStream().toList();
    }
}
