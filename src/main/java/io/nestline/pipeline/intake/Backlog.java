package io.nestline.pipeline.intake;

import io.nestline.pipeline.kafka.Archive;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.TimestampExtractor;

/**
 * Knows whether Kafka Streams holds records that no step has taken yet. Streams does not say so, but it asks for the time
 * of each partition's next record before it hands over the present one. A wrong answer only moves a commit. Thread safe.
 */
final class Backlog implements TimestampExtractor {
    private final Map<TopicPartition, Long> nextOffsets = new ConcurrentHashMap<>();
    private final InstantSource clock;

    Backlog(InstantSource clock) {
        this.clock = clock;
    }

    /** The time is the clock's, since it passes to the stores' logs, which would drop the entry of an old order early. */
    @Override
    public long extract(ConsumerRecord<Object, Object> record, long partitionTime) {
        nextOffsets.put(new TopicPartition(record.topic(), record.partition()), record.offset());
        return clock.millis();
    }

    void taken(Archive.Place place) {
        nextOffsets.remove(new TopicPartition(place.topic(), place.partition()), place.offset());
    }

    /** For when a task ends, as its records will never be taken here. */
    void forget() {
        nextOffsets.clear();
    }

    boolean isEmpty() {
        return nextOffsets.isEmpty();
    }
}
