package io.nestline.message.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads message records, and sees to it that what they declare non-null is so. */
final class RecordReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.construct(Nulls.DEFAULT, Nulls.FAIL)))
            .addModule(new SimpleModule()
                    .setDeserializerModifier(new InlineRecords())
                    .addDeserializer(Metadata.class, new MetadataReader())
                    .addDeserializer(int.class, new CountReader()))
            .build();

    private RecordReader() {}

    static <T extends Record> T read(String text, Class<T> type) {
        try {
            refuseRepeatedFields(text);
            T message = MAPPER.readValue(text, type);
            if (message == null) {
                throw new IllegalArgumentException("Expected an object, but found null.");
            }
            requireComplete(message, "");
            return message;
        } catch (JsonProcessingException broken) {
            String place = broken.getLocation() == null ? "" : " at " + JsonText.place(broken.getLocation());
            throw new IllegalArgumentException("Unreadable JSON" + place + ": " + JsonText.reason(broken), broken);
        } catch (IOException | ReflectiveOperationException problem) {
            throw new IllegalStateException("Could not read a " + type.getSimpleName() + ".", problem);
        }
    }

    /**
     * A caller's metadata may repeat keys, and nothing else may. This is a pass of its own, as the mapper also skips
     * metadata that the record lacks, and Jackson's detection cannot be switched off for one value alone.
     */
    private static void refuseRepeatedFields(String text) throws IOException {
        try (JsonParser parser = JsonText.FACTORY.createParser(text)) {
            parser.nextToken();
            refuseRepeatedFields(parser);
        }
    }

    private static void refuseRepeatedFields(JsonParser parser) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                refuseRepeatedFields(parser);
            }
        } else if (parser.isExpectedStartObjectToken()) {
            Set<String> names = new HashSet<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (!names.add(name)) {
                    throw new JsonParseException(
                            parser, "Duplicate field '" + name + "'", parser.currentTokenLocation());
                }
                parser.nextToken();
                if (name.equals("metadata")) {
                    parser.skipChildren();
                } else {
                    refuseRepeatedFields(parser);
                }
            }
        }
    }

    private static void requireComplete(Object value, String path) throws ReflectiveOperationException {
        if (value instanceof List<?> list) {
            if (list.stream().anyMatch(Objects::isNull)) {
                throw new IllegalArgumentException(path + " holds a null.");
            }
            for (int index = 0; index < list.size() && list.get(index) instanceof Record; index++) {
                requireComplete(list.get(index), path + "[" + index + "]");
            }
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object inner = RecordWriter.valueOf(component, value);
                String place =
                        component.isAnnotationPresent(Inline.class) ? path : JsonText.join(path, component.getName());
                if (inner != null) {
                    requireComplete(inner, place);
                } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    throw new IllegalArgumentException(place + " is missing.");
                }
            }
        }
    }

    private static final class InlineRecords extends BeanDeserializerModifier {
        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> usual) {
            Class<?> type = bean.getBeanClass();
            return type.isRecord()
                            && Stream.of(type.getRecordComponents())
                                    .anyMatch(own -> own.isAnnotationPresent(Inline.class))
                    ? new InlineReader(type)
                    : usual;
        }
    }

    /** Takes 2.0 for 2, as JSON Schema does, but does not round 2.5 down. */
    private static final class CountReader extends JsonDeserializer<Integer> {
        @Override
        public Integer deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.currentToken().isNumeric() || parser.getDoubleValue() != (int) parser.getDoubleValue()) {
                throw JsonMappingException.from(parser, "Expected a whole number, but found " + parser.getText());
            }
            return (int) parser.getDoubleValue();
        }

        @Override
        public Integer getNullValue(DeserializationContext context) {
            return 0;
        }
    }

    private static final class MetadataReader extends JsonDeserializer<Metadata> {
        @Override
        public Metadata deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Metadata.copy(parser);
        }
    }
}
