package io.nestline.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;

/**
 * Where an order lies in Kafka, as {@code topic:partition:offset}. Every message about the order has it in a header,
 * which tells the answers to two sendings of one id apart.
 */
record Source(String place) {
    static final String HEADER = "nestline-source";

    static Source of(ConsumerRecord<?, ?> order) {
        return at(order.topic(), order.partition(), order.offset());
    }

    static Source of(RecordMetadata order) {
        return at(order.topic(), order.partition(), order.offset());
    }

    static Optional<Source> answeredBy(ConsumerRecord<?, ?> message) {
        return Optional.ofNullable(message.headers().lastHeader(HEADER))
                .map(Header::value)
                .map(value -> new Source(new String(value, UTF_8)));
    }

    Header header() {
        return new RecordHeader(HEADER, place.getBytes(UTF_8));
    }

    private static Source at(String topic, int partition, long offset) {
        return new Source(topic + ":" + partition + ":" + offset);
    }
}
