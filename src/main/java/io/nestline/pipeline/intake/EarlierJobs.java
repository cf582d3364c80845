package io.nestline.pipeline.intake;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.Cluster;
import io.nestline.pipeline.kafka.Relay;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.OrderBatch;
import io.nestline.pipeline.stored.OrderSummary;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.Sending;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Brings the jobs that format 1 left waiting into the queue. */
final class EarlierJobs {

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private EarlierJobs() {}

    /** None on a cluster where that format was never used. */
    static List<Relay> relays(Cluster cluster, IntakeContext intake) {
        Topics topics = cluster.topics();
        try (Consumer<byte[], byte[]> consumer = cluster.newConsumer(Map.of())) {
            var partitions = Cluster.partitions(
                    consumer, List.of(topics.pooling(), topics.jobs(Lane.SHORT), topics.jobs(Lane.LONG)));
            if (consumer.endOffsets(partitions).values().stream().allMatch(end -> end == 0)) {
                return List.of();
            }
        }
        String instance = intake.settings().instance();
        // In the groups of that release's workers, whose offsets say which jobs are done.
        return Stream.of(Lane.values())
                .map(lane -> new Relay(
                        cluster,
                        new Relay.Input(topics.jobs(lane), topics.prefix() + ".workers." + lane, null, 20, PATIENCE),
                        instance,
                        record -> Optional.of(job(record, lane, intake))))
                .toList();
    }

    private static Relay.Result job(ConsumerRecord<byte[], byte[]> record, Lane lane, IntakeContext intake) {
        long now = intake.clock().millis();
        return OrderBatch.read(record.value())
                .map(batch -> {
                    OrderSummary summary = batch.summary() == null
                            ? new OrderSummary("", List.of(), lane)
                            : regathering(batch.summary(), now);
                    var arrival = new QueueEvent.Arrival(
                            batch.sendings().stream()
                                    .map(sending -> QueuedOrder.of(sending, Archive.Place.of(record), summary))
                                    .toList(),
                            null);
                    return Relay.Result.of(List.of(arrival.toQueue(intake.topics())));
                })
                .orElseGet(() -> intake.answer(Answer.unreadable(Sending.of(record, now))));
    }

    /** A pool that fell due during the upgrade comes here an order at a time, and must stay open until all have. */
    private static OrderSummary regathering(OrderSummary pooled, long now) {
        long deadline = Math.max(pooled.deadline(), now + 10_000);
        return new OrderSummary(pooled.digest(), pooled.errors(), pooled.lane(), pooled.pool(), deadline, null);
    }
}
