package io.nestline.pipeline.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * Writes messages all or none. SmallRye's {@code KafkaTransactions} is not used: after a rebalance it aborts, reports
 * success and does not rewind, which loses the order. For one thread, but for {@link #epoch}.
 */
public final class Transactions implements AutoCloseable {
    private final Cluster cluster;
    private final String transactionalId;
    private @Nullable Producer<byte[], byte[]> producer;
    private int openings;
    private volatile int epoch;

    public Transactions(Cluster cluster, String transactionalId) {
        this.cluster = cluster;
        this.transactionalId = transactionalId;
    }

    /** Opening a producer also settles, one way or the other, any transaction that the one before left in doubt. */
    public void open() {
        if (producer == null) {
            producer = cluster.newProducer(Map.of(
                    ProducerConfig.TRANSACTIONAL_ID_CONFIG, transactionalId,
                    // So long can a process that dies in mid-transaction hold up the readers of its partitions.
                    ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 30_000,
                    ProducerConfig.MAX_BLOCK_MS_CONFIG, 15_000,
                    ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 20_000,
                    ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 25_000));
            try {
                producer.initTransactions();
                epoch = ++openings;
            } catch (RuntimeException e) {
                close();
                throw e;
            }
        }
    }

    /** Tells the producers that were opened apart; 0 while there is none. */
    public int epoch() {
        return epoch;
    }

    /**
     * After {@link #open}. If this throws, the producer is closed, and the transaction may or may not have committed.
     *
     * @param last is called with the messages' places once they are stored, to add offsets or a message that should be open only briefly
     */
    public void commit(
            List<ProducerRecord<byte[], byte[]>> messages,
            BiConsumer<Producer<byte[], byte[]>, List<Archive.Place>> last) {
        Producer<byte[], byte[]> open = Objects.requireNonNull(producer);
        try {
            open.beginTransaction();
            last.accept(open, send(open, messages));
            open.commitTransaction();
        } catch (RuntimeException | OutOfMemoryError e) {
            close();
            throw e;
        }
    }

    /** Returns their places, once all are stored. */
    public static List<Archive.Place> send(
            Producer<byte[], byte[]> producer, List<ProducerRecord<byte[], byte[]>> messages) {
        List<Archive.Place> places = new ArrayList<>();
        try {
            for (Future<RecordMetadata> sent :
                    messages.stream().map(producer::send).toList()) {
                RecordMetadata stored = Cluster.await(sent);
                places.add(new Archive.Place(stored.topic(), stored.partition(), stored.offset()));
            }
            return places;
        } catch (ExecutionException e) {
            throw new KafkaException(e);
        }
    }

    @Override
    public void close() {
        epoch = 0;
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
