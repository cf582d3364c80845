package io.nestline.pipeline.kafka;

import io.nestline.pipeline.Causes;
import io.nestline.pipeline.DaemonThreads;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Turns each record of a topic into messages, exactly once, on a thread of its own. No transaction is open while a
 * record is worked on, so that may take minutes.
 */
public final class Relay implements AutoCloseable {
    /**
     * What comes of a record.
     *
     * @param sequel gives further messages of the same transaction, from the places of those
     * @param committed runs once the messages are
     */
    public record Result(
            List<ProducerRecord<byte[], byte[]>> messages,
            Function<List<Archive.Place>, List<ProducerRecord<byte[], byte[]>>> sequel,
            Runnable committed) {
        public Result(List<ProducerRecord<byte[], byte[]>> messages, Runnable committed) {
            this(messages, places -> List.of(), committed);
        }

        public static Result of(List<ProducerRecord<byte[], byte[]>> messages) {
            return new Result(messages, () -> {});
        }
    }

    /** Works on the records. It must not throw, or the record is tried for ever. */
    @FunctionalInterface
    public interface Handler {
        /** Empty leaves this record and the rest of its partition unread. */
        Optional<Result> handle(ConsumerRecord<byte[], byte[]> record);
    }

    /**
     * What to read.
     *
     * @param predecessor a group that read the topic before this one, whose place is taken over
     * @param batch how many records may share a transaction
     * @param patience the longest that those may take
     */
    public record Input(
            String topic, String group, @Nullable String predecessor, int batch, Duration patience) {}

    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** Finished records wait no longer than this for the others of their batch. */
    private static final Duration LINGER = Duration.ofMillis(100);

    private final Cluster cluster;
    private final Input input;
    private final Handler handler;
    private final Transactions transactions;
    private final Thread thread;
    private volatile boolean closed;
    private volatile boolean joined;
    private volatile @Nullable String trouble;
    private volatile @Nullable Instant busySince;

    public Relay(Cluster cluster, Input input, String instance, Handler handler) {
        this.cluster = cluster;
        this.input = input;
        this.handler = handler;
        transactions = new Transactions(cluster, input.group + "." + instance);
        thread = DaemonThreads.named(input.group).newThread(this::run);
        thread.start();
    }

    private void run() {
        for (int failures = 0; !closed; failures = trouble == null ? 1 : failures + 1) {
            // A new consumer starts from what is committed, whatever the last one had fetched.
            Consumer<byte[], byte[]> consumer = null;
            try {
                transactions.open();
                consumer = subscribed();
                while (!closed) {
                    relay(consumer);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                joined = false;
                trouble = "Kafka failed on " + input.topic + ", and intake keeps trying: " + Causes.rootMessage(e);
                LOG.log(failures == 2 && !closed ? Logger.Level.WARN : Logger.Level.DEBUG, trouble);
                LockSupport.parkNanos(closed ? 0 : PAUSE.toNanos());
            } finally {
                busySince = null;
                leave(consumer);
            }
        }
        transactions.close();
    }

    private static void leave(@Nullable Consumer<?, ?> consumer) {
        try {
            if (consumer != null) {
                consumer.close(CloseOptions.timeout(PAUSE));
            }
        } catch (KafkaException e) {
            LOG.debug("The group will notice by itself that this member is gone.", e);
        }
    }

    private Consumer<byte[], byte[]> subscribed() {
        Consumer<byte[], byte[]> consumer = cluster.newConsumer(Map.of(
                ConsumerConfig.GROUP_ID_CONFIG,
                input.group,
                ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                input.batch,
                ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG,
                (int) input.patience.toMillis(),
                ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
                4 << 20,
                ConsumerConfig.METADATA_MAX_AGE_CONFIG,
                30_000,
                ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
                10_000,
                ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
                1000));
        consumer.subscribe(List.of(input.topic), new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                takeOver(consumer, Set.copyOf(partitions));
                joined = true;
            }

            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                // Each batch is committed before the next poll.
            }

            @Override
            public void onPartitionsLost(Collection<TopicPartition> partitions) {
                joined = false;
            }
        });
        return consumer;
    }

    /** They are committed at once, since Kafka lets the predecessor's offsets expire. */
    private void takeOver(Consumer<?, ?> consumer, Set<TopicPartition> partitions) {
        if (input.predecessor == null) {
            return;
        }
        try {
            Map<TopicPartition, OffsetAndMetadata> own = consumer.committed(partitions);
            Map<TopicPartition, OffsetAndMetadata> further = new HashMap<>();
            Cluster.await(cluster.admin()
                            .listConsumerGroupOffsets(
                                    input.predecessor, new ListConsumerGroupOffsetsOptions().requireStable(true))
                            .partitionsToOffsetAndMetadata())
                    .forEach((partition, theirs) -> {
                        OffsetAndMetadata ours = own.get(partition);
                        if (partitions.contains(partition)
                                && theirs != null
                                && (ours == null || ours.offset() < theirs.offset())) {
                            further.put(partition, new OffsetAndMetadata(theirs.offset()));
                        }
                    });
            consumer.commitSync(further);
            further.forEach(consumer::seek);
        } catch (ExecutionException e) {
            throw new KafkaException(e);
        }
    }

    private void relay(Consumer<byte[], byte[]> consumer) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofMillis(250));
        List<Result> results = new ArrayList<>();
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        Instant due = Instant.now().plus(LINGER);
        for (ConsumerRecord<byte[], byte[]> record : records) {
            var partition = new TopicPartition(record.topic(), record.partition());
            if (closed || consumer.paused().contains(partition)) {
                continue;
            }
            busySince = Instant.now();
            handler.handle(record)
                    .ifPresentOrElse(
                            result -> {
                                results.add(result);
                                offsets.put(partition, new OffsetAndMetadata(record.offset() + 1));
                            },
                            () -> consumer.pause(List.of(partition)));
            busySince = null;
            if (Instant.now().isAfter(due)) {
                commit(consumer, results, offsets);
                due = Instant.now().plus(LINGER);
            }
        }
        commit(consumer, results, offsets);
    }

    private void commit(Consumer<?, ?> consumer, List<Result> results, Map<TopicPartition, OffsetAndMetadata> offsets) {
        if (!results.isEmpty()) {
            transactions.commit(
                    results.stream().flatMap(each -> each.messages.stream()).toList(), (producer, places) -> {
                        List<ProducerRecord<byte[], byte[]>> sequels = new ArrayList<>();
                        int first = 0;
                        for (Result each : results) {
                            sequels.addAll(each.sequel.apply(places.subList(first, first + each.messages.size())));
                            first += each.messages.size();
                        }
                        Transactions.send(producer, sequels);
                        producer.sendOffsetsToTransaction(offsets, consumer.groupMetadata());
                    });
            trouble = null;
            results.forEach(each -> each.committed.run());
            results.clear();
            offsets.clear();
        }
    }

    /** What keeps records from being worked on, if anything. */
    public Optional<String> obstacle() {
        return joined
                ? Optional.empty()
                : Optional.of(Objects.requireNonNullElse(
                        trouble, "The reader of " + input.topic + " has not joined its group."));
    }

    /** What only a restart can mend, if anything. */
    public Optional<String> hang() {
        if (!thread.isAlive() && !closed) {
            return Optional.of("The reader of " + input.topic + " has stopped.");
        }
        return Optional.ofNullable(busySince)
                .filter(start -> start.plus(input.patience).isBefore(Instant.now()))
                .map(start -> "A record of " + input.topic + " has been worked on since " + start + ".");
    }

    /** Begins to stop, so that several can do so side by side. */
    public void stop() {
        closed = true;
    }

    /** A record that is being worked on is left for the next start. */
    @Override
    public void close() {
        stop();
        try {
            thread.join(2 * PAUSE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
