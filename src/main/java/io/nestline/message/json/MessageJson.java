package io.nestline.message.json;

import io.nestline.text.DecodedText;

/** Turns the message records into UTF-8 JSON and back. */
public final class MessageJson {
    public static final int SCHEMA_VERSION = 1;

    private MessageJson() {}

    /** On one line, for a topic. */
    public static byte[] write(Record message) {
        return RecordWriter.write(message, false);
    }

    /** Indented, for a file. */
    public static byte[] writeIndented(Record message) {
        return RecordWriter.write(message, true);
    }

    /**
     * Fields that a later version adds are passed over.
     *
     * @throws IllegalArgumentException if this is not such a message; it says where and why
     */
    public static <T extends Record> T read(byte[] json, Class<T> type) {
        return RecordReader.read(DecodedText.of(json).text(), type);
    }
}
