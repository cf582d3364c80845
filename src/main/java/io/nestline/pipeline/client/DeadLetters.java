package io.nestline.pipeline.client;

import io.nestline.pipeline.kafka.Cluster;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/** Reads the dead-letter topic, and sends its orders again. For one thread. */
public final class DeadLetters implements AutoCloseable {
    /** An order that was refused, or failed. */
    public record Letter(ConsumerRecord<byte[], byte[]> message) {

        public Instant at() {
            return Instant.ofEpochMilli(message.timestamp());
        }

        /** Empty if it could not be read. */
        public String orderId() {
            return header(HeaderNames.ORDER_ID);
        }

        public String status() {
            return header(HeaderNames.STATUS);
        }

        public String reason() {
            return header(HeaderNames.REASON);
        }

        public String source() {
            return header(HeaderNames.SOURCE);
        }

        /** Whether its id belongs to an earlier order. */
        public boolean isConflict() {
            return !header(HeaderNames.CONFLICT).isEmpty();
        }

        /** Absent if it was too large to keep, or had no bytes. */
        public Optional<byte[]> order() {
            return header(HeaderNames.OMITTED).isEmpty() ? Optional.ofNullable(message.value()) : Optional.empty();
        }

        private String header(String name) {
            return HeaderNames.text(message, name).orElse("");
        }
    }

    private final Cluster cluster;
    private final Producer<byte[], byte[]> producer;

    /** @throws PipelineException if no broker answers, or the topics are not there */
    public DeadLetters(String kafkaAddress, Topics topics) {
        cluster = Cluster.forClient(kafkaAddress, topics);
        producer = cluster.newProducer(Map.of());
    }

    /** Those that are there now, and no older than {@code since}. */
    public void forEach(Instant since, java.util.function.Consumer<Letter> reader) {
        try (var consumer = cluster.newConsumer(Map.of())) {
            List<TopicPartition> partitions =
                    Cluster.partitions(consumer, List.of(cluster.topics().deadLetters()));
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            consumer.seekToBeginning(partitions);
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (var message : consumer.poll(Duration.ofMillis(200))) {
                    // A replay may fail again at once, and must not be met a second time.
                    boolean wasThere = message.offset()
                            < ends.getOrDefault(new TopicPartition(message.topic(), message.partition()), 0L);
                    if (wasThere && message.timestamp() >= since.toEpochMilli()) {
                        reader.accept(new Letter(message));
                    }
                }
            }
        }
    }

    /** Sends the order again with its key and headers, and returns once Kafka has stored it. */
    public void replay(Letter letter) {
        List<Header> headers = Arrays.stream(letter.message.headers().toArray())
                .filter(header -> !HeaderNames.isOurs(header))
                .toList();
        Cluster.store(
                producer,
                new ProducerRecord<>(
                        cluster.topics().orders(), null, letter.message.key(), letter.message.value(), headers),
                "the order " + letter.orderId());
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        cluster.close();
    }
}
