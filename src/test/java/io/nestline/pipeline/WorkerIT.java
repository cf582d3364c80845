package io.nestline.pipeline;

import static io.nestline.pipeline.Peer.header;
import static io.nestline.pipeline.Peer.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.nestline.message.LayoutMessage;
import io.nestline.message.MessageJson;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Worker processes on a broker that outlives them. Each test has topics of its own. */
class WorkerIT {
    private static final int PORT = Ports.free();
    private static EmbeddedBroker broker;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBroker() {
        broker = EmbeddedBroker.startTemporary(PORT);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void badOrdersAreDeadLetteredAndTheNextIsNested() throws Exception {
        try (var peer = peer("flow", 1);
                var worker = worker(peer)) {
            byte[] noise = {(byte) 0xff, 0, (byte) 0x80, '{'};
            var withHeaders = new ProducerRecord<>(peer.topics.orders(), noise, noise);
            withHeaders.headers().add("content-type", "application/cloudevents+json".getBytes(UTF_8));
            String misspelt = Orders.quick("bad").replace("spacing", "spaceing");
            peer.send(0, null);
            peer.send(withHeaders);
            peer.send(0, misspelt);
            peer.send(0, Orders.padded(Orders.quick("good"), 15 << 20));
            worker.awaitReadiness(200);
            peer.awaitKey("good", peer.topics.results());

            assertThat(peer.results())
                    .extracting(ResultMessage::orderId, ResultMessage::status)
                    .containsExactly(tuple("bad", Status.REJECTED), tuple("good", Status.COMPLETE));
            var letters = peer.awaitAtLeast(3, peer.topics.deadLetters());
            assertThat(letters)
                    .extracting(letter -> letter.value())
                    .containsExactly(null, noise, misspelt.getBytes(UTF_8));
            assertThat(letters.get(1).key()).isEqualTo(noise);
            assertThat(header(letters.get(1), "content-type")).isEqualTo("application/cloudevents+json");
            assertThat(header(letters.get(2), "nestline-status")).isEqualTo("rejected");
            assertThat(header(letters.get(2), "nestline-reason")).contains("spaceing");
            assertThat(header(letters.get(2), "nestline-source")).isEqualTo("flow.orders:0:2");
            assertThat(peer.awaitAtLeast(2, peer.topics.layouts())).hasSize(2).allSatisfy(layout -> {
                assertThat(text(layout.key())).isEqualTo("laser-1");
                assertThat(MessageJson.read(layout.value(), LayoutMessage.class).svg())
                        .contains("<svg");
            });
            assertThat(peer.awaitAtLeast(1, peer.topics.metrics()))
                    .extracting(metrics -> text(metrics.key()))
                    .containsExactly("S235");
            assertThat(text(peer.awaitAtLeast(1, peer.topics.progress()).get(0).value()))
                    .contains("started");
        }
    }

    @Test
    void anAnswerTooLargeForItsTopicFailsAndTheNextIsNested() throws Exception {
        try (var admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + PORT))) {
            admin.createTopics(List.of(smallTopic("small.results"), smallTopic("small.orders.dlq")))
                    .all()
                    .get();
        }
        try (var peer = peer("small", 1);
                var worker = worker(peer)) {
            peer.send(0, Orders.padded(Orders.quick("large"), 100_000));
            peer.send(0, Orders.quick("next"));
            worker.awaitReadiness(200);
            peer.awaitKey("next", peer.topics.results());

            List<ResultMessage> results = peer.results();
            assertThat(results).extracting(ResultMessage::status).containsExactly(Status.FAILED, Status.COMPLETE);
            assertThat(results.get(0).errors().get(0).message()).contains("too large");
            assertThat(peer.read(peer.topics.deadLetters()))
                    .extracting(letter -> header(letter, "nestline-order-omitted"))
                    .containsExactly("too large");
            assertThat(layoutIds(peer, 2)).containsExactly("next-1", "next-2");
        }
    }

    @Test
    void aRebalanceAndAKilledWorkerLoseAndDoubleNothing() throws Exception {
        try (var peer = peer("rebalance", 2);
                var first = worker(peer)) {
            var ids = new ArrayList<String>();
            for (int number = 0; number < 12; number++) {
                ids.add("order-" + number);
                peer.send(number % 2, Orders.lasting("order-" + number, 2));
            }
            peer.awaitAtLeast(1, peer.topics.progress());
            try (var second = worker(peer)) {
                await().atMost(Program.PATIENCE).until(() -> second.err().contains("(complete)"));
                first.kill();
                assertThat(peer.results()).as("work is left for the survivor").hasSizeLessThan(ids.size());
                // Once both partitions are answered to their ends, nothing is left that could still come twice.
                for (int partition = 0; partition < 2; partition++) {
                    ids.add("last-" + partition);
                    peer.send(partition, Orders.lasting("last-" + partition, 1));
                }
                peer.awaitKey("last-0", peer.topics.results());
                peer.awaitKey("last-1", peer.topics.results());
            }

            assertThat(peer.results()).extracting(ResultMessage::orderId).containsExactlyInAnyOrderElementsOf(ids);
            assertThat(peer.results())
                    .allSatisfy(result -> assertThat(result.warnings()).isEmpty());
            assertThat(layoutIds(peer, ids.size()))
                    .containsExactlyInAnyOrderElementsOf(
                            ids.stream().map(id -> id + "-1").toList());
        }
    }

    @Test
    void aRecordBufferedAcrossARebalanceCannotSkipTheOneBeforeIt() throws Exception {
        try (var peer = peer("claims", 1);
                var consumer = peer.newConsumer(Map.of("group.id", "claims"))) {
            peer.send(0, "first");
            peer.send(0, "second");
            var partition = new TopicPartition(peer.topics.orders(), 0);
            var claims = new Claims();
            var interrupted = new Claim(partition, 0);
            consumer.assign(List.of(partition));
            assertThat(claims.confirm(consumer, interrupted)).isPresent();

            claims.onPartitionsRevoked(consumer, List.of(partition));
            claims.onPartitionsAssigned(consumer, List.of(partition));
            assertThat(claims.confirm(consumer, interrupted))
                    .as("a search that was cancelled")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("buffered behind it")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 0)))
                    .as("fetched again")
                    .isPresent();

            consumer.commitSync(Map.of(partition, new OffsetAndMetadata(1)));
            assertThat(claims.confirm(consumer, new Claim(partition, 0)))
                    .as("done already")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("next in line")
                    .isPresent();
            consumer.unsubscribe();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("another worker's")
                    .isEmpty();
        }
    }

    @Test
    void readinessAndWorkFollowTheBroker() throws Exception {
        int port = Ports.free();
        Path data = folder.resolve("data");
        try (var peer = new Peer(port, "nesting");
                var worker = Program.serve(folder, "--kafka", "127.0.0.1:" + port)) {
            try (var unused = EmbeddedBroker.start(data, port)) {
                worker.awaitReadiness(200);
                peer.send(0, Orders.lasting("outage", 3));
                peer.awaitKey("outage", peer.topics.progress());
            }
            worker.awaitReadiness(503);
            try (var unused = EmbeddedBroker.start(data, port)) {
                peer.send(0, Orders.quick("after"));
                peer.awaitKey("after", peer.topics.results());
                worker.awaitReadiness(200);
                assertThat(peer.results())
                        .extracting(ResultMessage::orderId)
                        .containsExactlyInAnyOrder("outage", "after");
            }
        }
    }

    private static Peer peer(String prefix, int partitions) {
        var peer = new Peer(PORT, prefix);
        peer.cluster.createMissingTopics(partitions, (short) 1);
        return peer;
    }

    private Program worker(Peer peer) throws IOException {
        return Program.serve(folder, "--kafka", "127.0.0.1:" + PORT, "--topic-prefix", peer.topics.prefix());
    }

    private static NewTopic smallTopic(String name) {
        return new NewTopic(name, 1, (short) 1).configs(Map.of("max.message.bytes", "50000"));
    }

    private static List<String> layoutIds(Peer peer, int atLeast) {
        return peer.awaitAtLeast(atLeast, peer.topics.layouts()).stream()
                .map(layout ->
                        MessageJson.read(layout.value(), LayoutMessage.class).layoutId())
                .toList();
    }
}
