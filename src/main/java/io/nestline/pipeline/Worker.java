package io.nestline.pipeline;

import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.job.NestJob;
import io.nestline.message.InvalidOrderException;
import io.nestline.message.OrderDocument;
import io.nestline.message.OrderReader;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes one order at a time: claims it, nests it outside any transaction, and publishes its answer. */
@Singleton
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final String CHANNEL = "orders";
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

    private final Topics topics;
    private final Claims claims;
    private final KafkaClientService clients;
    private final Transactions transactions;
    private final ProgressFeed progress;
    private final NestJob job;
    private final Semaphore idle = new Semaphore(1);
    private volatile boolean stopping;
    private volatile @Nullable String trouble;

    Worker(
            Settings settings,
            @Identifier("order-claims") Claims claims,
            KafkaClientService clients,
            Transactions transactions,
            ProgressFeed progress) {
        this.topics = new Topics(settings.topicPrefix());
        this.claims = claims;
        this.clients = clients;
        this.transactions = transactions;
        this.progress = progress;
        int threads = settings.threads().orElse(Runtime.getRuntime().availableProcessors());
        this.job = new NestJob(new Nester(TypeCache.forHeap(), threads));
    }

    @Incoming(CHANNEL)
    @Blocking
    void take(ConsumerRecord<byte[], byte[]> order) {
        var claim = new Claim(new TopicPartition(order.topic(), order.partition()), order.offset());
        idle.acquireUninterruptibly();
        try {
            if (!persist(() -> confirm(claim).isPresent())) {
                return;
            }
            Answer answer = answer(order, claim);
            // A search that was cut short is not what the order asked for, so its layout is dropped.
            if (!persist(new Publication(order, claim, answer))) {
                LOG.infof(
                        "The order at %s is left for its partition's next owner.",
                        Source.of(order).place());
            }
        } finally {
            idle.release();
        }
    }

    /** Cancels the search, and lets a transaction that is under way end while the broker is still there. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopping = true;
        if (idle.tryAcquire(10, TimeUnit.SECONDS)) {
            idle.release();
        }
        transactions.close();
        progress.close();
    }

    /** What keeps this worker from finishing orders, if anything. */
    Optional<String> obstacle() {
        return stopping ? Optional.of("The worker is stopping.") : Optional.ofNullable(trouble);
    }

    private Answer answer(ConsumerRecord<byte[], byte[]> order, Claim claim) {
        String orderId = null;
        try {
            OrderDocument document = OrderReader.read(Objects.requireNonNullElse(order.value(), new byte[0]));
            orderId = document.order().id();
            return Answer.of(
                    job.run(document, () -> stopping || claim.lapsed(), progress.start(orderId, Source.of(order))));
        } catch (InvalidOrderException refusal) {
            return Answer.rejected(refusal);
        } catch (RuntimeException | AssertionError | VirtualMachineError fault) {
            LOG.errorf(fault, "The order at %s failed.", Source.of(order).place());
            return Answer.failed(orderId, "Nestline failed on this order: " + fault);
        }
    }

    private Optional<ConsumerGroupMetadata> confirm(Claim claim) {
        transactions.open();
        Function<Consumer<Object, Object>, Optional<ConsumerGroupMetadata>> check =
                consumer -> claims.confirm(consumer, claim);
        return clients.getConsumer(CHANNEL).runOnPollingThread(check).await().atMost(Duration.ofSeconds(20));
    }

    /**
     * Repeats a step until it gives an answer, or false once the process stops. To give up and take the next order
     * would commit an offset past this one, so the channel stands still for as long as Kafka fails.
     */
    private boolean persist(Supplier<Boolean> step) {
        for (int failures = 0; !stopping; failures++) {
            try {
                boolean done = step.get();
                trouble = null;
                return done;
            } catch (RuntimeException e) {
                String problem = "Kafka failed, and the worker keeps trying: " + Causes.rootMessage(e);
                // One failure is normal during a rebalance.
                if (failures > 0 && !stopping && !problem.equals(trouble)) {
                    trouble = problem;
                    LOG.warn(problem);
                }
                LockSupport.parkNanos(
                        Math.min(LONGEST_PAUSE.toNanos(), Duration.ofMillis(200).toNanos() * (failures + 1)));
            }
        }
        return false;
    }

    /** An attempt to publish, to be repeated. It gives false if the order is no longer ours. */
    private final class Publication implements Supplier<Boolean> {
        private final ConsumerRecord<byte[], byte[]> order;
        private final Claim claim;
        private Answer answer;

        Publication(ConsumerRecord<byte[], byte[]> order, Claim claim, Answer answer) {
            this.order = order;
            this.claim = claim;
            this.answer = answer;
        }

        @Override
        public Boolean get() {
            Optional<ConsumerGroupMetadata> group = confirm(claim);
            if (group.isEmpty()) {
                return false;
            }
            try {
                transactions.commit(answer.messages(topics, order), claim, group.get());
            } catch (OutOfMemoryError e) {
                answer = answer.smaller();
                throw new PipelineException("The answer does not fit in memory.", e);
            } catch (RuntimeException e) {
                if (Causes.include(e, RecordTooLargeException.class)
                        || Causes.include(e, RecordBatchTooLargeException.class)) {
                    answer = answer.smaller();
                }
                throw e;
            }
            LOG.log(answer.status().isNested() ? Logger.Level.INFO : Logger.Level.WARN, answer.summary());
            return true;
        }
    }
}
