package io.nestline.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nestline.message.LayoutMessage;
import io.nestline.message.MessageJson;
import io.nestline.message.ResultMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** Sends orders to a pipeline, and collects the answers to those very sendings. For one thread. */
public final class OrderClient implements AutoCloseable {
    /** A result with all of its layouts, in their order. */
    public record Reply(ResultMessage result, List<LayoutMessage> layouts) {}

    private static final class Pending {
        final String orderId;
        final List<LayoutMessage> layouts = new ArrayList<>();

        @Nullable
        ResultMessage result;

        Pending(String orderId) {
            this.orderId = orderId;
        }
    }

    private final Cluster cluster;
    private final Topics topics;
    private final Producer<byte[], byte[]> producer;
    private final Consumer<byte[], byte[]> consumer;
    private final Map<Source, Pending> pending = new LinkedHashMap<>();

    /** @throws PipelineException if no broker answers, or the topics are not there */
    public OrderClient(String kafkaAddress, Topics topics) {
        this.topics = topics;
        cluster = new Cluster(Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, kafkaAddress), topics);
        try {
            cluster.requireTopics();
        } catch (PipelineException e) {
            cluster.close();
            throw e;
        }
        producer = cluster.newProducer(Map.of());
        consumer = new KafkaConsumer<>(
                cluster.clientSettings(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
    }

    /** Call this before sending, if replies are wanted: it marks the place from which to look for them. */
    public void listen() {
        List<TopicPartition> partitions = Stream.of(topics.results(), topics.layouts())
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
    }

    /** Returns once Kafka has stored the order. */
    public void send(String orderId, byte[] order) {
        try {
            var stored = producer.send(new ProducerRecord<>(topics.orders(), orderId.getBytes(UTF_8), order))
                    .get();
            pending.put(Source.of(stored), new Pending(orderId));
        } catch (ExecutionException e) {
            throw new PipelineException(
                    "Kafka did not confirm the order %s: %s".formatted(orderId, Causes.rootMessage(e)), e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    /** The ids of the orders that were sent and whose reply has not been returned. */
    public List<String> unanswered() {
        return pending.values().stream().map(order -> order.orderId).toList();
    }

    /** The next reply that is whole, in whatever order they come; nothing if none is within the time. */
    public Optional<Reply> nextReply(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        Optional<Reply> reply = takeWholeReply();
        while (reply.isEmpty() && System.nanoTime() - deadline < 0) {
            consumer.poll(Duration.ofMillis(200)).forEach(this::collect);
            reply = takeWholeReply();
        }
        return reply;
    }

    public boolean brokerAnswers() {
        return cluster.hasAllTopics(Duration.ofSeconds(3));
    }

    @Override
    public void close() {
        consumer.close();
        producer.close(Duration.ZERO);
        cluster.close();
    }

    private void collect(ConsumerRecord<byte[], byte[]> message) {
        Source.answeredBy(message).map(pending::get).ifPresent(order -> {
            if (message.topic().equals(topics.results())) {
                order.result = MessageJson.read(message.value(), ResultMessage.class);
            } else {
                order.layouts.add(MessageJson.read(message.value(), LayoutMessage.class));
            }
        });
    }

    private Optional<Reply> takeWholeReply() {
        for (var orders = pending.values().iterator(); orders.hasNext(); ) {
            Pending order = orders.next();
            ResultMessage result = order.result;
            if (result != null && order.layouts.size() >= result.layouts().size()) {
                orders.remove();
                order.layouts.sort(Comparator.comparingInt(LayoutMessage::number));
                return Optional.of(new Reply(result, List.copyOf(order.layouts)));
            }
        }
        return Optional.empty();
    }
}
