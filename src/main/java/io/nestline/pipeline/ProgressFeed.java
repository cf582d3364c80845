package io.nestline.pipeline;

import io.nestline.engine.Outcome;
import io.nestline.message.ProgressMessage;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.jboss.logging.Logger;

/** Publishes progress from a thread of its own, and drops messages sooner than make a search wait. */
@Singleton
final class ProgressFeed {
    private static final Logger LOG = Logger.getLogger(ProgressFeed.class);
    private static final long INTERVAL_NANOS = Duration.ofMillis(500).toNanos();

    private final String topic;
    private final Producer<byte[], byte[]> producer;
    private final ExecutorService sender = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(16), new ThreadPoolExecutor.DiscardOldestPolicy());

    ProgressFeed(Cluster cluster) {
        topic = cluster.topics().progress();
        producer = cluster.newProducer(Map.of(ProducerConfig.MAX_BLOCK_MS_CONFIG, 2000));
    }

    /** Announces the start, and returns the listener for this order's better layouts. */
    Consumer<Outcome> start(String orderId, Source source) {
        send(source, () -> ProgressMessage.started(orderId));
        var lastSent = new AtomicLong(System.nanoTime() - INTERVAL_NANOS);
        return better -> {
            long now = System.nanoTime();
            if (now - lastSent.get() >= INTERVAL_NANOS) {
                lastSent.set(now);
                send(source, () -> ProgressMessage.improved(orderId, better.nesting(), better.seconds()));
            }
        };
    }

    void close() {
        sender.shutdownNow();
        producer.close(Duration.ofSeconds(1));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is done about a lost progress message.
    private void send(Source source, Supplier<ProgressMessage> step) {
        sender.execute(() -> {
            try {
                ProgressMessage message = step.get();
                producer.send(Answer.message(topic, message.orderId(), message, source));
            } catch (RuntimeException e) {
                LOG.debug("A progress message was dropped.", e);
            }
        });
    }
}
