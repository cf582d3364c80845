package io.nestline.pipeline.client;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.PipelineException;
import io.nestline.pipeline.kafka.Cluster;
import io.nestline.pipeline.kafka.Source;
import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** Sends commands to a pipeline, and waits for what comes of them. For one thread. */
public final class CommandClient implements AutoCloseable {
    private final Cluster cluster;

    /** A {@link PipelineException} says that no broker answers, or that the topics are not there. */
    public CommandClient(String kafkaAddress, Topics topics) {
        cluster = Cluster.forClient(kafkaAddress, topics);
    }

    /** Returns where they lie, once Kafka has them all. */
    public static List<Source> store(Producer<byte[], byte[]> producer, Topics topics, List<CommandMessage> commands) {
        return Cluster.store(
                producer,
                commands.stream()
                        .map(command -> new ProducerRecord<>(
                                topics.commands(),
                                command.subject().getBytes(StandardCharsets.UTF_8),
                                MessageJson.write(command)))
                        .toList(),
                "the command");
    }

    /** Empty if intake has not replied in time. Kafka has the command all the same. */
    public Optional<ReplyMessage> send(CommandMessage command, Duration patience) {
        return send(List.of(command), patience).stream().findFirst();
    }

    /** The replies that have come, in any order, when none has for so long. Kafka has all commands. */
    public List<ReplyMessage> send(List<CommandMessage> commands, Duration patience) {
        Topics topics = cluster.topics();
        if (!cluster.has(List.of(topics.commands(), topics.replies()), patience)) {
            throw new PipelineException(
                    "Kafka has no topic " + topics.commands() + ". Upgrade the pipeline, which then makes it.");
        }
        try (Producer<byte[], byte[]> producer = cluster.newProducer(Map.of());
                Consumer<byte[], byte[]> consumer = cluster.newConsumer(Map.of())) {
            List<TopicPartition> partitions = Cluster.partitions(consumer, List.of(topics.replies()));
            consumer.assign(partitions);
            consumer.endOffsets(partitions).forEach(consumer::seek);
            Set<Source> awaited = new HashSet<>(store(producer, topics, commands));
            List<ReplyMessage> replies = new ArrayList<>();
            Instant limit = Instant.now().plus(patience);
            while (!awaited.isEmpty() && Instant.now().isBefore(limit)) {
                for (ConsumerRecord<byte[], byte[]> reply : consumer.poll(Duration.ofMillis(200))) {
                    if (Source.answeredBy(reply).stream().anyMatch(awaited::remove)) {
                        replies.add(MessageJson.read(reply.value(), ReplyMessage.class));
                        limit = Instant.now().plus(patience);
                    }
                }
            }
            return replies;
        }
    }

    @Override
    public void close() {
        cluster.close();
    }
}
