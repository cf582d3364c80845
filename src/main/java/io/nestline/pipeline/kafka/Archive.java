package io.nestline.pipeline.kafka;

import io.nestline.pipeline.PipelineException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Fetches single messages by their place, so that a view need keep only that. Thread safe. */
public final class Archive implements AutoCloseable {
    /** Where a message lies. */
    public record Place(String topic, int partition, long offset) {
        public static Place of(ConsumerRecord<?, ?> message) {
            return new Place(message.topic().intern(), message.partition(), message.offset());
        }
    }

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Consumer<byte[], byte[]> consumer;

    public Archive(Cluster cluster) {
        consumer = cluster.newConsumer(Map.of(
                ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1,
                ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 1,
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 0));
    }

    /**
     * Empty if retention has deleted it.
     *
     * @throws PipelineException if Kafka does not answer
     */
    public Optional<byte[]> value(Place place) {
        return message(place).map(ConsumerRecord::value);
    }

    /** As {@link #value}, with its key and headers. */
    public Optional<ConsumerRecord<byte[], byte[]>> message(Place place) {
        // Taken before the lock, so that an outage does not keep each caller in the queue for its own full time.
        Instant limit = Instant.now().plus(PATIENCE);
        var partition = new TopicPartition(place.topic, place.partition);
        synchronized (consumer) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, place.offset);
            while (Instant.now().isBefore(limit)) {
                var messages = consumer.poll(Duration.ofMillis(20)).records(partition);
                if (!messages.isEmpty()) {
                    return Optional.of(messages.get(0)).filter(message -> message.offset() == place.offset);
                }
                if (consumer.position(partition, PATIENCE) > place.offset) {
                    return Optional.empty();
                }
            }
        }
        throw new PipelineException("Kafka does not answer.");
    }

    @Override
    public void close() {
        synchronized (consumer) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
