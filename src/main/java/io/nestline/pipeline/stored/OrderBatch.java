package io.nestline.pipeline.stored;

import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Source;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/**
 * Orders as received, and once they have been read a summary. Only the first release's jobs hold more than one.
 *
 * <p>Stored format 1: that byte, the summary as JSON, a count, and for each order its source, id, time, key, value and
 * counted headers. Numbers are big-endian, and bytes and UTF-8 text follow their length, which is -1 for none.
 */
public record OrderBatch(@Nullable OrderSummary summary, List<Sending> sendings) {
    private static final byte FORMAT = 1;

    public Sending first() {
        return sendings.get(0);
    }

    public ProducerRecord<byte[], byte[]> message(String topic, String key) {
        return new ProducerRecord<>(topic, null, key.getBytes(StandardCharsets.UTF_8), bytes(), first().stamps());
    }

    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(FORMAT);
            write(out, summary == null ? null : MessageJson.write(summary));
            out.writeInt(sendings.size());
            for (Sending sending : sendings) {
                write(out, sending.source().place().getBytes(StandardCharsets.UTF_8));
                write(out, sending.orderId().getBytes(StandardCharsets.UTF_8));
                out.writeLong(sending.receivedAt());
                write(out, sending.key());
                write(out, sending.value());
                out.writeInt(sending.headers().size());
                for (Header header : sending.headers()) {
                    write(out, header.key().getBytes(StandardCharsets.UTF_8));
                    write(out, header.value());
                }
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    /** Empty if the bytes are no batch of a format that this version knows. */
    public static Optional<OrderBatch> read(byte @Nullable [] bytes) {
        if (bytes == null || bytes.length == 0 || bytes[0] != FORMAT) {
            return Optional.empty();
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes, 1, bytes.length - 1);
            byte[] summary = bytes(in);
            List<Sending> sendings = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                sendings.add(
                        new Sending(new Source(text(in)), text(in), in.getLong(), bytes(in), bytes(in), headers(in)));
            }
            return sendings.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new OrderBatch(
                            summary == null ? null : MessageJson.read(summary, OrderSummary.class), sendings));
        } catch (BufferUnderflowException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static List<Header> headers(ByteBuffer in) {
        List<Header> headers = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            headers.add(new RecordHeader(text(in), bytes(in)));
        }
        return headers;
    }

    private static void write(DataOutputStream out, byte @Nullable [] bytes) throws IOException {
        out.writeInt(bytes == null ? -1 : bytes.length);
        out.write(bytes == null ? new byte[0] : bytes);
    }

    private static byte @Nullable [] bytes(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0) {
            return null;
        }
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static String text(ByteBuffer in) {
        return new String(Objects.requireNonNullElse(bytes(in), new byte[0]), StandardCharsets.UTF_8);
    }
}
