package io.nestline.pipeline.stored;

import io.nestline.message.json.MessageJson;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stored formats 2 and 3, for records of several kinds: that byte, the kind's tag, a line feed, and the record as JSON. */
public final class TaggedJson<T> {
    static final byte FORMAT = 3;

    /** Format 3 only adds kinds and fields. Its number keeps an earlier version from passing over them. */
    private static final byte EARLIER_FORMAT = 2;

    private final Map<String, Class<? extends Record>> kinds;
    private final Class<T> family;

    /** The tags are stored, and must stay. */
    public TaggedJson(Class<T> family, Map<String, Class<? extends Record>> kinds) {
        this.family = family;
        this.kinds = kinds;
    }

    public byte[] write(T value) {
        byte[] tag = kinds.entrySet().stream()
                .filter(kind -> kind.getValue().isInstance(value))
                .findAny()
                .orElseThrow()
                .getKey()
                .getBytes(StandardCharsets.US_ASCII);
        byte[] json = MessageJson.write((Record) value);
        return ByteBuffer.allocate(tag.length + json.length + 2)
                .put(FORMAT)
                .put(tag)
                .put((byte) '\n')
                .put(json)
                .array();
    }

    /** Empty if the bytes are nothing that this version knows. */
    public Optional<T> read(byte @Nullable [] bytes) {
        if (bytes == null || bytes.length == 0 || (bytes[0] != FORMAT && bytes[0] != EARLIER_FORMAT)) {
            return Optional.empty();
        }
        int end = 1;
        while (end < bytes.length - 1 && bytes[end] != '\n') {
            end++;
        }
        Class<? extends Record> kind = kinds.get(new String(bytes, 1, end - 1, StandardCharsets.US_ASCII));
        try {
            return kind == null
                    ? Optional.empty()
                    : Optional.of(
                            family.cast(MessageJson.read(Arrays.copyOfRange(bytes, end + 1, bytes.length), kind)));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
