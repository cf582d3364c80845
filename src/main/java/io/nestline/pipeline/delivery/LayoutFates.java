package io.nestline.pipeline.delivery;

import io.nestline.message.LayoutMessage;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.json.Digests;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Cluster;
import io.nestline.pipeline.kafka.HeaderNames;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Follows which layouts are cut or withdrawn, from the topic's start. For one thread. */
final class LayoutFates implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Consumer<byte[], byte[]> consumer;
    private final Set<String> settled = new HashSet<>();

    /** Those not reported yet. They outlast a reading that Kafka breaks off. */
    private final List<String> withdrawn = new ArrayList<>();

    LayoutFates(Cluster cluster) {
        this.cluster = cluster;
        consumer = cluster.newConsumer(Map.of(
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100, ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false));
    }

    /** An order's id may be used again once it is forgotten, so its source counts too. A pool's never is. */
    static String key(LayoutMessage layout, ConsumerRecord<?, ?> message) {
        return key(layout.layoutId(), layout.orders() == null ? HeaderNames.source(message) : "");
    }

    private static String key(String layoutId, String source) {
        return Digests.of((layoutId + "\n" + source).getBytes(StandardCharsets.UTF_8))
                .substring(0, 32);
    }

    /** Whether the layout is no longer to be cut. */
    boolean isSettled(String key) {
        return settled.contains(key);
    }

    /** Reads what has come, or if {@code toTheEnd} all that is committed now. Returns the keys of withdrawn layouts. */
    List<String> read(boolean toTheEnd) {
        Map<TopicPartition, Long> ends = toTheEnd ? ends() : Map.of();
        while (!consumer.assignment().isEmpty()) {
            consumer.poll(Duration.ofMillis(ends.isEmpty() ? 0 : 20)).forEach(this::take);
            if (ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
                break;
            }
        }
        List<String> news = List.copyOf(withdrawn);
        withdrawn.clear();
        return news;
    }

    private Map<TopicPartition, Long> ends() {
        consumer.assign(Cluster.partitions(consumer, List.of(cluster.topics().layoutStatus())));
        return consumer.endOffsets(consumer.assignment(), PATIENCE);
    }

    private void take(ConsumerRecord<byte[], byte[]> message) {
        try {
            LayoutStatusMessage status = MessageJson.read(
                    Objects.requireNonNullElse(message.value(), new byte[0]), LayoutStatusMessage.class);
            List<String> keys =
                    List.of(key(status.layoutId(), ""), key(status.layoutId(), HeaderNames.source(message)));
            if (status.status() == LayoutStatusMessage.Fate.PLANNED) {
                keys.forEach(settled::remove);
            } else {
                settled.addAll(keys);
            }
            if (status.status() == LayoutStatusMessage.Fate.WITHDRAWN) {
                withdrawn.addAll(keys);
            }
        } catch (IllegalArgumentException foreign) {
            // Whoever else writes to the topic says nothing about these layouts.
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
