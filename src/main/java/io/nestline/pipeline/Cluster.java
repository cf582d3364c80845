package io.nestline.pipeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A Kafka cluster: whether it answers, its topics, and producers that can write large messages to it. */
final class Cluster implements AutoCloseable {
    private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);

    private final Map<String, Object> connection;
    private final Topics topics;
    private final Admin admin;

    /** @param connection the Kafka client settings that say where the cluster is and how to log in */
    Cluster(Map<String, Object> connection, Topics topics) {
        this.connection = Map.copyOf(connection);
        this.topics = topics;
        try {
            admin = Admin.create(this.connection);
        } catch (KafkaException e) {
            throw unreachable(e);
        }
    }

    Topics topics() {
        return topics;
    }

    Map<String, Object> clientSettings(Map<String, Object> own) {
        var settings = new HashMap<>(connection);
        settings.putAll(own);
        return settings;
    }

    Producer<byte[], byte[]> newProducer(Map<String, Object> own) {
        var settings = clientSettings(own);
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.MAXIMUM_MESSAGE_BYTES);
        settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, Topics.MAXIMUM_MESSAGE_BYTES + (16 << 20));
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    boolean hasAllTopics(Duration patience) {
        try {
            return missingTopics(patience).isEmpty();
        } catch (PipelineException e) {
            return false;
        }
    }

    void requireTopics() {
        List<String> missing = missingTopics(FIRST_CONTACT);
        if (!missing.isEmpty()) {
            throw new PipelineException(
                    "Kafka at %s has no topic %s. Run 'nestline serve' on it first, or check --topic-prefix."
                            .formatted(address(), missing.get(0)));
        }
    }

    /** Topics that exist are left as they are, so a cluster whose operator made them need not allow creating any. */
    void createMissingTopics(int partitions, short replication) {
        var wanted = new ArrayList<NewTopic>();
        for (String name : missingTopics(FIRST_CONTACT)) {
            wanted.add(new NewTopic(name, partitions, replication)
                    .configs(Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(topics.maximumBytes(name)))));
        }
        admin.createTopics(wanted).values().forEach((name, creation) -> {
            try {
                await(creation);
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw new PipelineException(
                            "Cannot create the topic %s: %s".formatted(name, Causes.rootMessage(e)), e);
                }
            }
        });
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    String address() {
        return String.valueOf(connection.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
    }

    private List<String> missingTopics(Duration patience) {
        try {
            Set<String> present = await(admin.listTopics(new ListTopicsOptions().timeoutMs((int) patience.toMillis()))
                    .names());
            return topics.all().stream().filter(name -> !present.contains(name)).toList();
        } catch (ExecutionException e) {
            throw unreachable(e);
        }
    }

    private PipelineException unreachable(Exception cause) {
        String detail = Causes.include(cause, TimeoutException.class) ? "" : " (" + Causes.rootMessage(cause) + ")";
        return new PipelineException(
                "No Kafka broker answers at %s%s. Check --kafka, and that the broker runs."
                        .formatted(address(), detail),
                cause);
    }

    private static <T> T await(KafkaFuture<T> future) throws ExecutionException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
