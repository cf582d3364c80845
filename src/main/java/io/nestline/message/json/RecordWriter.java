package io.nestline.message.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import io.nestline.output.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes records through the streaming generator, which spares {@code nest} the start-up time of a mapper. */
public final class RecordWriter {
    private final JsonGenerator json;
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    private RecordWriter(JsonGenerator json) {
        this.json = json;
    }

    public static byte[] write(Object message, boolean indented) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonText.FACTORY.createGenerator(bytes)) {
            if (indented) {
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            }
            new RecordWriter(json).value(message);
            json.writeRaw(indented ? "\n" : "");
        } catch (IOException | ReflectiveOperationException problem) {
            throw new IllegalStateException(
                    "Could not write a " + message.getClass().getSimpleName() + ".", problem);
        }
        return bytes.toByteArray();
    }

    private void value(Object value) throws IOException, ReflectiveOperationException {
        if (value instanceof JsonNode tree) {
            tree(tree);
        } else if (value instanceof Double number) {
            if (number == Math.rint(number) && Math.abs(number) < 1e15) {
                json.writeNumber(number.longValue());
            } else {
                json.writeNumber(number);
            }
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Metadata metadata) {
            json.writeRawValue(metadata.json());
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object entry : list) {
                value(entry);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(entry.getKey().toString(), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Record message) {
            json.writeStartObject();
            fields(message);
            json.writeEndObject();
        } else {
            json.writeString(value.toString());
        }
    }

    private void tree(JsonNode tree) throws IOException, ReflectiveOperationException {
        if (tree.isObject()) {
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> field : tree.properties()) {
                json.writeFieldName(field.getKey());
                tree(field.getValue());
            }
            json.writeEndObject();
        } else if (tree.isArray()) {
            value(tree.valueStream().toList());
        } else if (tree.isNull()) {
            json.writeNull();
        } else if (tree instanceof POJONode kept) {
            value(kept.getPojo());
        } else {
            value(tree.isNumber() ? tree.numberValue() : tree.isBoolean() ? tree.booleanValue() : tree.textValue());
        }
    }

    /** A record need not be public. */
    static @Nullable Object valueOf(RecordComponent component, Object message) throws ReflectiveOperationException {
        component.getAccessor().setAccessible(true);
        return component.getAccessor().invoke(message);
    }

    private void fields(Record message) throws IOException, ReflectiveOperationException {
        for (RecordComponent component : components.computeIfAbsent(message.getClass(), Class::getRecordComponents)) {
            Object value = valueOf(component, message);
            if (value instanceof Map<?, ?> files && component.isAnnotationPresent(Inline.class)) {
                for (Output output : Output.values()) {
                    field(output.field(), files.get(output));
                }
            } else if (value instanceof Record group && component.isAnnotationPresent(Inline.class)) {
                fields(group);
            } else {
                field(component.getName(), value);
            }
        }
    }

    private void field(String name, @Nullable Object value) throws IOException, ReflectiveOperationException {
        if (value != null) {
            json.writeFieldName(name);
            value(value);
        }
    }
}
