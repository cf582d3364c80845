package io.nestline.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.nestline.message.InventoryItem;
import io.nestline.message.LayoutMessage;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Cluster;
import io.nestline.pipeline.kafka.TopicSetup;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.stored.QueueSnapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A factory system's view of the topics: it writes orders and reads what is committed. */
public final class Peer implements AutoCloseable {
    public final Topics topics;
    public final Cluster cluster;
    private final Producer<byte[], byte[]> producer;

    public Peer(int port, String prefix) {
        this("127.0.0.1:" + port, prefix);
    }

    Peer(String address, String prefix) {
        topics = new Topics(prefix);
        cluster = new Cluster(Map.of("bootstrap.servers", address), topics);
        producer = cluster.newProducer(Map.of());
    }

    void createTopics(int partitions, int replication) {
        new TopicSetup(cluster, (short) replication, Topics.MAXIMUM_MESSAGE_BYTES).createMissing(partitions);
    }

    public void command(String kind, String id) throws ExecutionException, InterruptedException {
        String field = kind.equals("cut") ? "layoutId" : "orderId";
        send(new ProducerRecord<>(
                topics.commands(),
                "{\"command\": \"%s\", \"%s\": \"%s\"}"
                        .formatted(kind, field, id)
                        .getBytes(UTF_8)));
    }

    /** The entry is JSON with apostrophes for quotation marks. */
    public void store(String entry) throws ExecutionException, InterruptedException {
        send(new ProducerRecord<>(
                topics.commands(),
                ("{'command': 'stock', 'stock': " + entry + "}")
                        .replace('\'', '"')
                        .getBytes(UTF_8)));
    }

    /** By id, as it now stands. */
    public Map<String, InventoryItem> inventory() {
        Map<String, InventoryItem> items = new TreeMap<>();
        read(topics.stock())
                .forEach(message -> items.compute(
                        text(message.key()),
                        (id, old) -> message.value() == null
                                ? null
                                : MessageJson.read(message.value(), InventoryItem.class)));
        return items;
    }

    /** With no key, to any partition. */
    public void send(String order) throws ExecutionException, InterruptedException {
        send(new ProducerRecord<>(topics.orders(), order.getBytes(UTF_8)));
    }

    public void send(int partition, String order) throws ExecutionException, InterruptedException {
        send(new ProducerRecord<>(topics.orders(), partition, null, order == null ? null : order.getBytes(UTF_8)));
    }

    public void send(ProducerRecord<byte[], byte[]> message) throws ExecutionException, InterruptedException {
        producer.send(message).get();
    }

    public KafkaConsumer<byte[], byte[]> newConsumer(Map<String, Object> settings) {
        return new KafkaConsumer<>(
                cluster.clientSettings(settings), new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public List<ConsumerRecord<byte[], byte[]>> read(String topic) {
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

    public List<ConsumerRecord<byte[], byte[]>> awaitAtLeast(int count, String topic) {
        return await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> read(topic), all -> all.size() >= count);
    }

    public void awaitKey(String key, String topic) {
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> read(topic).stream().anyMatch(message -> key.equals(text(message.key()))));
    }

    /** Until a worker has begun the order so many times. */
    public void awaitStarts(String orderId, long starts) {
        await().atMost(Program.PATIENCE).pollInterval(Duration.ofMillis(200)).until(() -> starts(orderId) >= starts);
    }

    List<ProgressMessage> progress() {
        return read(topics.progress()).stream()
                .map(message -> MessageJson.read(message.value(), ProgressMessage.class))
                .toList();
    }

    public long starts(String orderId) {
        return progress().stream()
                .filter(progress ->
                        progress.orderId().equals(orderId) && progress.step() == ProgressMessage.Step.STARTED)
                .count();
    }

    /** Until no order has waited or run for a while, so that a doubled one would have shown. */
    void awaitEmptyQueue() {
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .during(Duration.ofSeconds(2))
                .until(() -> {
                    var snapshots = read(topics.snapshots());
                    return !snapshots.isEmpty()
                            && QueueSnapshot.FORMAT
                                    .read(snapshots.get(snapshots.size() - 1).value())
                                    .orElseThrow()
                                    .lanes()
                                    .stream()
                                    .allMatch(lane -> lane.jobs() == 0);
                });
    }

    /** Each as its layout's id, a space and the status. */
    public List<String> layoutStatuses() {
        return read(topics.layoutStatus()).stream()
                .map(message -> MessageJson.read(message.value(), LayoutStatusMessage.class))
                .map(status -> status.layoutId() + " " + status.status())
                .toList();
    }

    public List<LayoutMessage> layouts() {
        return read(topics.layouts()).stream()
                .map(message -> MessageJson.read(message.value(), LayoutMessage.class))
                .toList();
    }

    public List<ResultMessage> results() {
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
