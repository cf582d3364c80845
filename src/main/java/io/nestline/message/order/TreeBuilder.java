package io.nestline.message.order;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.json.Metadata;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts a piece of an order together from typed fields, in the order in which they are set. It checks no value: the
 * order's reader does, so that a fault has the same path and words wherever it came from.
 *
 * @param <B> the builder itself, so that it takes only its own keys
 */
@SuppressWarnings("unchecked") // A value is stored only under a key of its type.
public abstract class TreeBuilder<B> {
    /** A field with a value of type {@code T}. A dot in its path leads into an object. */
    @SuppressWarnings("UnusedTypeParameter") // They are there for the compiler to check.
    public record Key<B, T>(String path) {}

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<Key<B, ?>, Object> values = new LinkedHashMap<>();

    /** Null, and an empty list or map, leave the field out. */
    public final <T> B set(Key<B, T> key, @Nullable T value) {
        values.compute(
                key, (same, earlier) -> List.of().equals(value) || Map.of().equals(value) ? null : value);
        return (B) this;
    }

    /** False leaves the field out, so that an order keeps its own. */
    public final B flag(Key<B, Boolean> key, boolean given) {
        return set(key, given ? true : null);
    }

    public final <T> Optional<T> get(Key<B, T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    public final boolean has(Key<B, ?> key) {
        return values.containsKey(key);
    }

    public final ObjectNode tree() {
        ObjectNode tree = NODES.objectNode();
        values.forEach((key, value) -> {
            int dot = key.path.indexOf('.');
            (dot < 0 ? tree : tree.withObjectProperty(key.path.substring(0, dot)))
                    .set(key.path.substring(dot + 1), node(value));
        });
        return tree;
    }

    private static JsonNode node(Object value) {
        if (value instanceof List<?> list) {
            return NODES.arrayNode().addAll(list.stream().map(TreeBuilder::node).toList());
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((name, inner) -> object.set(name.toString(), node(inner)));
            return object;
        } else if (value instanceof TreeBuilder<?> entry) {
            return entry.tree();
        } else if (value instanceof Metadata) {
            return NODES.pojoNode(value);
        } else if (value instanceof Number number) {
            return NODES.numberNode(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        return value instanceof JsonNode given ? given : NODES.textNode(value.toString());
    }
}
