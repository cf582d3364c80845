package io.nestline.pipeline.kafka;

import static io.nestline.pipeline.Program.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.pipeline.TestBroker;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class FollowerIT {
    @Test
    void anOpenTransactionHoldsUpCatchingUpButNotTheStart() throws Exception {
        List<String> read = new CopyOnWriteArrayList<>();
        try (var broker = new TestBroker();
                var peer = broker.peer("follow", 1);
                var worker = peer.cluster.newProducer(
                        Map.of("transactional.id", "worker", "transaction.timeout.ms", 900_000))) {
            Topics topics = peer.topics;
            worker.initTransactions();
            worker.beginTransaction();
            worker.send(new ProducerRecord<>(topics.layouts(), new byte[1])).get();
            var histories = Map.of(topics.layouts(), Duration.ofDays(1), topics.orders(), Duration.ofDays(1));
            try (var follower = new Follower(peer.cluster, histories, message -> read.add(message.topic()))) {
                patiently().until(follower::isLoaded);
                var caughtUp = new FutureTask<>(follower::catchUp);
                var asker = new Thread(caughtUp);
                asker.start();
                patiently().until(() -> caughtUp.isDone() || asker.getState() == Thread.State.WAITING);
                // Three markers, so that the follower has been once around its whole loop since the question.
                for (int marker = 1; marker <= 3; marker++) {
                    peer.send("marker");
                    int sent = marker;
                    patiently().until(() -> read.size() == sent);
                }
                assertThat(caughtUp.isDone() && caughtUp.get()).isFalse();

                worker.commitTransaction();
                patiently().until(follower::catchUp);
                assertThat(read).endsWith(topics.layouts());
            }
        }
    }
}
