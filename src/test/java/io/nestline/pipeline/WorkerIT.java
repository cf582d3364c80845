package io.nestline.pipeline;

import static io.nestline.pipeline.Peer.header;
import static io.nestline.pipeline.Peer.text;
import static io.nestline.pipeline.Program.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.nestline.message.LayoutMessage;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.json.MessageJson;
import io.nestline.output.Output;
import io.nestline.pipeline.kafka.EmbeddedBroker;
import io.nestline.pipeline.kafka.Ports;
import io.nestline.pipeline.stored.Checkpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Worker processes on a broker that outlives them. Each test has topics of its own. */
@Tag("long")
class WorkerIT {
    @AutoClose
    private static final TestBroker BROKER = new TestBroker();

    @TempDir
    Path folder;

    @Test
    void badOrdersAreDeadLetteredAndTheNextIsNested() throws Exception {
        try (var peer = peer("flow", 1);
                var worker = worker(peer)) {
            byte[] noise = {(byte) 0xff, 0, (byte) 0x80, '{'};
            var withHeaders = new ProducerRecord<>(peer.topics.orders(), noise, noise);
            withHeaders.headers().add("content-type", "application/cloudevents+json".getBytes(UTF_8));
            String misspelt = Orders.misspelt("bad");
            peer.send(0, null);
            peer.send(withHeaders);
            peer.send(0, misspelt);
            peer.send(0, Orders.padded(Orders.quick("good"), 15 << 20));
            worker.awaitReadiness(200);
            peer.awaitKey("good", peer.topics.results());
            peer.awaitKey("bad", peer.topics.results());

            assertThat(peer.results())
                    .extracting(ResultMessage::orderId, ResultMessage::status)
                    .containsExactlyInAnyOrder(tuple("bad", Status.REJECTED), tuple("good", Status.COMPLETE));
            // Only an order with an id goes through the ledger, so the letters come by two ways.
            var letters = peer.awaitAtLeast(3, peer.topics.deadLetters()).stream()
                    .sorted(Comparator.comparing(letter -> header(letter, "nestline-source")))
                    .toList();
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
                assertThat(MessageJson.read(layout.value(), LayoutMessage.class).file(Output.SVG))
                        .contains("<svg");
            });
            assertThat(peer.awaitAtLeast(1, peer.topics.metrics()))
                    .extracting(metrics -> text(metrics.key()))
                    .containsExactly("S235");
            assertThat(text(peer.awaitAtLeast(2, peer.topics.progress()).get(0).value()))
                    .contains("queued");
            assertThat(peer.read(peer.topics.slowOrders()))
                    .extracting(slow -> text(slow.key()))
                    .containsExactly("flow.orders:0:3");
            peer.awaitStarts("good", 1);
        }
    }

    @Test
    void anAnswerTooLargeForItsTopicFailsAndTheNextIsNested() throws Exception {
        try (var admin = Admin.create(Map.of("bootstrap.servers", BROKER.address()))) {
            admin.createTopics(List.of(smallTopic("small.results"), smallTopic("small.orders.dlq")))
                    .all()
                    .get();
        }
        try (var peer = peer("small", 1);
                var worker = worker(peer)) {
            peer.send(0, Orders.padded(Orders.quick("large"), 100_000));
            peer.send(0, Orders.padded(Orders.misspelt("bad"), 100_000));
            peer.send(0, Orders.quick("next"));
            worker.awaitReadiness(200);
            peer.awaitAtLeast(3, peer.topics.results());

            List<ResultMessage> results = peer.results();
            assertThat(results)
                    .extracting(ResultMessage::status)
                    .containsExactlyInAnyOrder(Status.FAILED, Status.REJECTED, Status.COMPLETE);
            assertThat(results.stream()
                            .filter(result -> result.status() == Status.FAILED)
                            .findAny()
                            .orElseThrow()
                            .errors()
                            .get(0)
                            .message())
                    .contains("too large");
            assertThat(peer.read(peer.topics.deadLetters()))
                    .extracting(letter -> header(letter, "nestline-order-omitted"))
                    .containsExactly("too large", "too large");
            assertThat(layoutIds(peer, 2)).containsExactly("next-1", "next-2");
        }
    }

    @Test
    void anOrderThatKeepsKillingWorkersFailsAndCanBeReplayed() throws Exception {
        var twoAttempts = Map.of("NESTLINE_ATTEMPTS", "2", "NESTLINE_SHORT_SECONDS", "3600");
        var noDrain = Map.of("NESTLINE_DRAIN", "PT0S", "NESTLINE_INSTANCE", "same");
        Object[] options = BROKER.options("poison", "--roles", "short-worker");
        try (var peer = peer("poison", 1);
                var intake = Program.serve(folder, twoAttempts, BROKER.options("poison", "--roles", "intake"))) {
            peer.send(0, Orders.endless("poison"));
            peer.send(0, Orders.quick("next"));
            try (var stopped = Program.serve(folder, noDrain, options)) {
                peer.awaitStarts("poison", 1);
                stopped.terminate();
            }
            for (int start = 2; start <= 3; start++) {
                try (var unused = Program.serve(folder, noDrain, options)) {
                    peer.awaitStarts("poison", start);
                }
            }
            try (var unused = Program.serve(folder, noDrain, options)) {
                // A new worker may take the next order while its predecessor is being fenced, so either can end first.
                peer.awaitAtLeast(2, peer.topics.results());
                assertThat(peer.results())
                        .filteredOn(result -> "poison".equals(result.orderId()))
                        .flatExtracting(ResultMessage::errors)
                        .singleElement()
                        .satisfies(error -> assertThat(error.message()).contains("died 2 times"));
                assertThat(peer.starts("poison")).as("SIGTERM is no attempt").isEqualTo(3);

                try (var replay = Program.nestline(
                        folder, "dead-letters", "--replay", "--kafka", BROKER.address(), "--topic-prefix", "poison")) {
                    assertThat(replay.endsWith(0).out()).contains("failed  poison  A worker died");
                }
                peer.awaitStarts("poison", 4);
                peer.finish("poison");
                assertThat(peer.results())
                        .extracting(result -> result.orderId() + " " + result.status())
                        .containsExactlyInAnyOrder(
                                "poison " + Status.FAILED, "next " + Status.COMPLETE, "poison " + Status.COMPLETE);
                assertThat(intake.err()).doesNotContain("WARN", "ERROR");
            }
        }
    }

    /** With {@code -Dlong-seconds=360} it is not finished, and outlasts every Kafka time-out. */
    @Test
    void shortOrdersOvertakeALongOneWhichCompletesOnce() throws Exception {
        Integer seconds = Integer.getInteger("long-seconds");
        try (var peer = peer("lanes", 1);
                var worker = worker(peer)) {
            peer.send(seconds == null ? Orders.endless("long") : Orders.lasting("long", seconds));
            peer.awaitImprovement("long");
            peer.send(Orders.quick("first"));
            peer.send(Orders.quick("second"));
            peer.awaitKey("second", peer.topics.results());
            if (seconds == null) {
                peer.finish("long");
            } else {
                patiently()
                        .atMost(Program.PATIENCE.plusSeconds(seconds))
                        .until(() -> peer.results().size() == 3);
                assertThat(peer.results().get(2).metrics().seconds()).isGreaterThan(0.9 * seconds);
            }
            peer.awaitEmptyQueue();

            assertThat(peer.results()).extracting(ResultMessage::orderId).containsExactly("first", "second", "long");
            assertThat(peer.starts("long")).isOne();
            assertThat(peer.progress())
                    .as("at most two improvements for each second that was searched")
                    .hasSizeLessThanOrEqualTo(
                            2 * (int) peer.results().get(2).metrics().seconds() + 12);
            assertThat(worker.awaitReadiness(200).get("/q/health/live").statusCode())
                    .isEqualTo(200);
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
                peer.awaitStarts("outage", 1);
            }
            worker.awaitReadiness(503);
            assertThat(worker.get("/q/health/live").statusCode()).isEqualTo(200);
            try (var unused = EmbeddedBroker.start(data, port)) {
                peer.send(0, Orders.quick("after"));
                peer.awaitAtLeast(2, peer.topics.results());
                worker.awaitReadiness(200);
                assertThat(peer.results())
                        .extracting(ResultMessage::orderId)
                        .containsExactlyInAnyOrder("outage", "after");
            }
        }
    }

    @Test
    void aNewWorkerTakesTheWaitingJobAndOneThatIsStoppedEndsItsSearch() throws Exception {
        Object[] options = BROKER.options("scale", "--roles", "long-worker");
        var settings = Map.of("NESTLINE_DRAIN", "PT2H");
        try (var peer = peer("scale", 1);
                var unused = Program.serve(folder, BROKER.options("scale", "--roles", "intake"));
                var first = Program.serve(folder, settings, options)) {
            peer.send(Orders.endless("A"));
            peer.send(Orders.endless("B"));
            peer.awaitStarts("A", 1);
            try (var second = Program.serve(folder, options)) {
                peer.awaitStarts("B", 1);
                first.signal("TERM");
                peer.command("finish", "A");
                assertThat(text(peer.awaitAtLeast(1, peer.topics.replies())
                                .get(0)
                                .value()))
                        .contains("accepted");
                first.exitCode();
                // Its search would outlast the default drain, so it is handed back.
                second.terminate();
            }

            assertThat(peer.awaitAtLeast(1, peer.topics.results())).hasSize(1);
            assertThat(peer.results())
                    .extracting(ResultMessage::orderId, ResultMessage::status)
                    .containsExactly(tuple("A", Status.COMPLETE));
            assertThat(peer.starts("A")).isOne();
        }
    }

    @Test
    void aSearchThatMovesGoesOnFromItsBestLayoutForTheRestOfItsTime() throws Exception {
        Object[] options = BROKER.options("move", "--roles", "long-worker");
        try (var peer = peer("move", 1);
                var unused = Program.serve(folder, BROKER.options("move", "--roles", "intake"))) {
            peer.send(Orders.endless("A"));
            try (var first = Program.serve(folder, options)) {
                peer.awaitAtLeast(1, peer.topics.checkpoints());
                first.terminate();
            }
            var saved = peer.read(peer.topics.checkpoints());
            Checkpoint last =
                    Checkpoint.FORMAT.read(saved.get(saved.size() - 1).value()).orElseThrow();
            long starts = peer.starts("A");
            try (var second = Program.serve(folder, options)) {
                peer.awaitStarts("A", starts + 1);
                var next = peer.awaitAtLeast(saved.size() + 1, peer.topics.checkpoints())
                        .get(saved.size());
                // A search that began afresh would have only the 5 s to its first checkpoint. A busy machine can only
                // add to it.
                assertThat(Checkpoint.FORMAT.read(next.value()).orElseThrow().seconds())
                        .isGreaterThan(last.seconds() + 4);
                peer.awaitImprovement("A");
                assertThat(peer.progress().stream()
                                .map(ProgressMessage::utilization)
                                .filter(Objects::nonNull))
                        .as("the utilisation never falls")
                        .isSortedAccordingTo(new DoubleComparator(1e-9));
                peer.finish("A");
                assertThat(second.err()).doesNotContain("WARN", "ERROR");
            }
        }
    }

    private static Peer peer(String prefix, int partitions) {
        return BROKER.peer(prefix, partitions);
    }

    private Program worker(Peer peer) throws IOException {
        return Program.serve(folder, BROKER.options(peer.topics.prefix()));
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
