package io.nestline.message.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.nestline.output.Output;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a record with {@link Inline} components. Jackson's own unwrapping buffers them, which metadata does not survive. */
final class InlineReader extends JsonDeserializer<Object> {
    private final Class<?> type;
    private final Map<String, Type> fields = new HashMap<>();

    InlineReader(Class<?> type) {
        this.type = type;
        addFields(type);
    }

    private void addFields(Class<?> group) {
        for (RecordComponent component : group.getRecordComponents()) {
            if (!component.isAnnotationPresent(Inline.class)) {
                fields.put(component.getName(), component.getGenericType());
            } else if (component.getType().isRecord()) {
                addFields(component.getType());
            } else {
                Stream.of(Output.values()).forEach(output -> fields.put(output.field(), String.class));
            }
        }
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            return context.handleUnexpectedToken(type, parser);
        }
        Map<String, Object> values = new HashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL && fields.containsKey(name)) {
                values.put(name, context.readValue(parser, context.constructType(fields.get(name))));
            } else {
                parser.skipChildren();
            }
        }
        return group(type, values);
    }

    private static Object group(Class<?> group, Map<String, Object> values) {
        RecordComponent[] components = group.getRecordComponents();
        try {
            return group.getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class[]::new))
                    .newInstance(Stream.of(components)
                            .map(component -> value(component, values))
                            .toArray());
        } catch (ReflectiveOperationException problem) {
            throw new IllegalStateException("Could not read a " + group.getSimpleName() + ".", problem);
        }
    }

    private static @Nullable Object value(RecordComponent component, Map<String, Object> values) {
        Class<?> type = component.getType();
        if (!component.isAnnotationPresent(Inline.class)) {
            return values.getOrDefault(component.getName(), type.isPrimitive() ? ClassUtil.defaultValue(type) : null);
        }
        if (type.isRecord()) {
            return group(type, values);
        }
        Map<Output, Object> files = new EnumMap<>(Output.class);
        Stream.of(Output.values()).forEach(output -> files.compute(output, (key, none) -> values.get(key.field())));
        return files;
    }
}
