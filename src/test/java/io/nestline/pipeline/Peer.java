package io.nestline.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.nestline.message.MessageJson;
import io.nestline.message.ResultMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A factory system's view of the topics: it writes orders and reads what is committed. */
final class Peer implements AutoCloseable {
    final Topics topics;
    final Cluster cluster;
    private final Producer<byte[], byte[]> producer;

    Peer(int port, String prefix) {
        topics = new Topics(prefix);
        cluster = new Cluster(Map.of("bootstrap.servers", "127.0.0.1:" + port), topics);
        producer = cluster.newProducer(Map.of());
    }

    void send(int partition, String order) throws ExecutionException, InterruptedException {
        send(new ProducerRecord<>(topics.orders(), partition, null, order == null ? null : order.getBytes(UTF_8)));
    }

    void send(ProducerRecord<byte[], byte[]> message) throws ExecutionException, InterruptedException {
        producer.send(message).get();
    }

    KafkaConsumer<byte[], byte[]> newConsumer(Map<String, Object> settings) {
        return new KafkaConsumer<>(
                cluster.clientSettings(settings), new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    List<ConsumerRecord<byte[], byte[]>> read(String topic) {
        try (var consumer = newConsumer(Map.of("isolation.level", "read_committed", "fetch.max.wait.ms", 10))) {
            var partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            var ends = consumer.endOffsets(partitions);
            var messages = new ArrayList<ConsumerRecord<byte[], byte[]>>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(50)).forEach(messages::add);
            }
            return messages;
        }
    }

    List<ConsumerRecord<byte[], byte[]>> awaitAtLeast(int count, String topic) {
        return await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> read(topic), all -> all.size() >= count);
    }

    void awaitKey(String key, String topic) {
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> read(topic).stream()
                        .anyMatch(message -> text(message.key()).equals(key)));
    }

    List<ResultMessage> results() {
        return read(topics.results()).stream()
                .map(message -> MessageJson.read(message.value(), ResultMessage.class))
                .toList();
    }

    static String text(byte[] bytes) {
        return bytes == null ? null : new String(bytes, UTF_8);
    }

    static String header(ConsumerRecord<?, ?> message, String name) {
        var header = message.headers().lastHeader(name);
        return header == null ? null : text(header.value());
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        cluster.close();
    }
}
