package io.nestline.pipeline.worker;

import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Decides which records are this worker's to finish. Records wait in the channel's buffers while partitions come and
 * go, so one that arrives may be another worker's by now, or done already.
 *
 * <p>Every method that takes a consumer runs on its polling thread, and so never during a rebalance.
 */
final class Claims implements KafkaConsumerRebalanceListener {
    /** The committed offset of each partition that is this worker's, and the group metadata of that moment. */
    record Standing(Map<TopicPartition, Long> committed, ConsumerGroupMetadata group) {}

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** For each partition, the offsets that came to this worker and are not known to be committed. */
    private final Map<TopicPartition, NavigableSet<Long>> arrived = new HashMap<>();

    private @Nullable Claim current;
    private volatile boolean joined;

    /** The group metadata to commit with, or nothing if the record is not ours to finish. */
    Optional<ConsumerGroupMetadata> confirm(Consumer<?, ?> consumer, Claim claim) {
        current = claim;
        TopicPartition partition = claim.partition();
        NavigableSet<Long> unfinished = arrived.computeIfAbsent(partition, key -> new TreeSet<>());
        unfinished.add(claim.offset());
        if (claim.lapsed() || !consumer.assignment().contains(partition)) {
            return Optional.empty();
        }
        OffsetAndMetadata committed =
                consumer.committed(Set.of(partition), PATIENCE).get(partition);
        long next = committed == null ? 0 : committed.offset();
        unfinished.headSet(next).clear();
        if (next > claim.offset()) {
            return Optional.empty();
        }
        // The partition left and came back, and this record was buffered before that. Its commit would skip the
        // one that we gave up. Both are on their way again, in order, unless retention has deleted the earlier.
        Long earlier = unfinished.lower(claim.offset());
        if (earlier != null && earlier >= logStart(consumer, partition)) {
            return Optional.empty();
        }
        return Optional.of(consumer.groupMetadata());
    }

    static Standing standing(Consumer<?, ?> consumer) {
        Map<TopicPartition, Long> committed = new HashMap<>();
        consumer.committed(consumer.assignment(), PATIENCE)
                .forEach((partition, offset) -> committed.put(partition, offset == null ? 0 : offset.offset()));
        return new Standing(committed, consumer.groupMetadata());
    }

    /** A worker with no partition has joined too: it stands by. */
    boolean joined() {
        return joined;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        joined = true;
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (current != null && partitions.contains(current.partition())) {
            current.lapse();
        }
    }

    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        joined = false;
        onPartitionsRevoked(consumer, partitions);
    }

    private static long logStart(Consumer<?, ?> consumer, TopicPartition partition) {
        return Objects.requireNonNull(
                consumer.beginningOffsets(Set.of(partition), PATIENCE).get(partition));
    }
}
