package io.nestline.pipeline.kafka;

import io.nestline.pipeline.Causes;
import io.nestline.pipeline.DaemonThreads;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Reads topics from a time onwards, for as long as the process lives, on a thread of its own. It joins no group, so
 * every process sees every message. Messages of different partitions come in any order.
 */
public final class Follower implements AutoCloseable {
    private record Goal(Map<TopicPartition, Long> ends, CompletableFuture<Boolean> reached) {}

    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration NEW_PARTITIONS = Duration.ofSeconds(30);

    private final Consumer<byte[], byte[]> consumer;
    private final Consumer<byte[], byte[]> uncommitted;
    private final Map<String, Duration> histories;
    private final java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> reader;
    private final Queue<CompletableFuture<Boolean>> asked = new ConcurrentLinkedQueue<>();
    private final List<Goal> goals = new ArrayList<>();
    private final CompletableFuture<Boolean> loaded = new CompletableFuture<>();
    private Instant nextLook = Instant.MIN;
    private volatile boolean closed;

    /** {@code histories} says for each topic how far back to begin. The reader runs on the follower's thread. */
    public Follower(
            Cluster cluster,
            Map<String, Duration> histories,
            java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> reader) {
        this.histories = histories;
        this.reader = reader;
        // A question for the end offsets waits behind a fetch that the broker holds open.
        consumer = cluster.newConsumer(Map.of(
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                100,
                ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
                8 << 20,
                ConsumerConfig.METADATA_MAX_AGE_CONFIG,
                NEW_PARTITIONS.toMillis()));
        uncommitted = cluster.newConsumer(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted"));
        asked.add(loaded);
        DaemonThreads.named("nestline-follower").newThread(this::run).start();
    }

    /** Whether all that was there at the start has been read. */
    public boolean isLoaded() {
        return loaded.isDone();
    }

    /** Waits until all that anyone can have seen by now has been read. False if that takes over a few seconds. */
    public boolean catchUp() {
        CompletableFuture<Boolean> reached = new CompletableFuture<>();
        asked.add(reached);
        return reached.completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private void run() {
        while (!closed) {
            try {
                asked.removeIf(CompletableFuture::isDone);
                takeOnNewPartitions();
                setGoals();
                consumer.poll(Duration.ofMillis(20)).forEach(this::read);
                goals.removeIf(goal -> goal.reached.isDone() || (isReached(goal) && goal.reached.complete(true)));
            } catch (RuntimeException e) {
                LOG.debug("Kafka does not answer; the follower tries again.", e);
                LockSupport.parkNanos(closed ? 0 : Duration.ofMillis(500).toNanos());
            }
        }
        consumer.close(CloseOptions.timeout(Duration.ZERO));
        uncommitted.close(CloseOptions.timeout(Duration.ZERO));
    }

    private void read(ConsumerRecord<byte[], byte[]> message) {
        try {
            reader.accept(message);
        } catch (RuntimeException e) {
            LOG.warnf("The message at %s is passed over: %s", Source.of(message).place(), Causes.rootMessage(e));
        }
    }

    private void takeOnNewPartitions() {
        if (Instant.now().isBefore(nextLook)) {
            return;
        }
        List<TopicPartition> all = Cluster.partitions(consumer, List.copyOf(histories.keySet()));
        Map<TopicPartition, Long> times = all.stream()
                .filter(partition -> !consumer.assignment().contains(partition))
                .collect(Collectors.toMap(
                        partition -> partition,
                        partition -> Math.max(
                                0,
                                Instant.now()
                                        .minus(histories.getOrDefault(partition.topic(), Duration.ZERO))
                                        .toEpochMilli())));
        if (!times.isEmpty()) {
            // The ends first, or a message that arrives between the two questions would be skipped.
            Map<TopicPartition, Long> starts = new HashMap<>(consumer.endOffsets(times.keySet(), PATIENCE));
            consumer.offsetsForTimes(times, PATIENCE).forEach((partition, found) -> {
                if (found != null) {
                    starts.put(partition, found.offset());
                }
            });
            consumer.assign(all);
            starts.forEach(consumer::seek);
        }
        nextLook = Instant.now().plus(NEW_PARTITIONS);
    }

    private void setGoals() {
        // Counted before the question, as a caller who asks later must get later ends.
        int waiting = asked.size();
        if (waiting > 0) {
            // A commit shows on one partition after the other, so a caller may know of a result whose layouts still
            // seem open.
            // The start does not wait for open transactions, as it may follow the crash that left them.
            Map<TopicPartition, Long> ends =
                    (isLoaded() ? uncommitted : consumer).endOffsets(consumer.assignment(), PATIENCE);
            for (; waiting > 0; waiting--) {
                goals.add(new Goal(ends, asked.remove()));
            }
        }
    }

    private boolean isReached(Goal goal) {
        return goal.ends.entrySet().stream()
                .allMatch(end -> consumer.position(end.getKey(), PATIENCE) >= end.getValue());
    }

    @Override
    public void close() {
        closed = true;
        consumer.wakeup();
    }
}
