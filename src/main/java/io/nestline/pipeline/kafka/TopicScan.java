package io.nestline.pipeline.kafka;

import io.nestline.pipeline.PipelineException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Reads all that is committed in a topic by now, waiting for the transactions that are open. For one thread, and one reading at a time. */
public final class TopicScan implements AutoCloseable {
    /** A transaction that a dead process left open is aborted well within this. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Consumer<byte[], byte[]> consumer;
    private final Consumer<byte[], byte[]> uncommitted;

    public TopicScan(Cluster cluster) {
        consumer = cluster.newConsumer(
                Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 20, ConsumerConfig.FETCH_MAX_BYTES_CONFIG, 4 << 20));
        uncommitted = cluster.newConsumer(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted"));
    }

    public boolean has(String topic) {
        return consumer.listTopics().containsKey(topic);
    }

    public int partitions(String topic) {
        return consumer.partitionsFor(topic).size();
    }

    public void readAll(String topic, java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> reader) {
        for (int partition = 0; partition < partitions(topic); partition++) {
            read(topic, partition, 0).forEach(reader);
        }
    }

    /** It fetches only as far as the stream is consumed. */
    public Stream<ConsumerRecord<byte[], byte[]>> read(String topic, int number, long offset) {
        var partition = new TopicPartition(topic, number);
        long end = Objects.requireNonNull(
                uncommitted.endOffsets(List.of(partition)).get(partition));
        consumer.assign(List.of(partition));
        consumer.seek(partition, offset);
        return Stream.generate(() -> next(partition, end))
                .takeWhile(records -> !records.isEmpty())
                .flatMap(List::stream);
    }

    private List<ConsumerRecord<byte[], byte[]>> next(TopicPartition partition, long end) {
        Instant limit = Instant.now().plus(PATIENCE);
        List<ConsumerRecord<byte[], byte[]>> records = List.of();
        while (records.isEmpty() && consumer.position(partition) < end) {
            if (Instant.now().isAfter(limit)) {
                throw new PipelineException("Kafka does not answer for " + partition + ".");
            }
            records = consumer.poll(Duration.ofMillis(50)).records(partition);
        }
        return records;
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
        uncommitted.close(CloseOptions.timeout(Duration.ZERO));
    }
}
