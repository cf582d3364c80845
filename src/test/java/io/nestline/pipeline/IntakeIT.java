package io.nestline.pipeline;

import static io.nestline.pipeline.Peer.header;
import static io.nestline.pipeline.Program.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.pipeline.kafka.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repeats, pools, traces and metrics, on the packaged program. */
@Tag("long")
class IntakeIT {
    private static final String TRACE = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";

    @AutoClose
    private static final TestBroker BROKER = new TestBroker();

    @TempDir
    Path folder;

    @Test
    void anIdGetsOneResultAndItsTraceGoesAlong() throws Exception {
        try (var peer = BROKER.peer("ids", 3);
                var serve = Program.serve(
                        folder, Map.of("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true"), BROKER.options("ids"))) {
            var traced = new ProducerRecord<byte[], byte[]>(
                    peer.topics.orders(), Orders.quick("A").getBytes(UTF_8));
            traced.headers().add("traceparent", TRACE.getBytes(UTF_8));
            peer.send(traced);
            peer.send(0, Orders.misspelt("B"));
            peer.awaitAtLeast(2, peer.topics.results());

            peer.send(1, Orders.quick("A").replace("\"spacing\": 2", "\"spacing\":2.0"));
            peer.send(2, Orders.lasting("A", 1));
            peer.send(0, Orders.misspelt("A"));
            peer.send(0, Orders.misspelt("B"));
            peer.send(0, Orders.quick("B"));
            peer.send(new ProducerRecord<>(
                    peer.topics.admitted(), Orders.quick("stray").getBytes(UTF_8)));

            peer.awaitEmptyQueue();

            assertThat(peer.results())
                    .extracting(ResultMessage::orderId, ResultMessage::status)
                    .containsExactlyInAnyOrder(
                            tuple("A", Status.COMPLETE), tuple("B", Status.REJECTED), tuple("B", Status.COMPLETE));
            assertThat(peer.read(peer.topics.deadLetters()))
                    .extracting(
                            letter -> header(letter, HeaderNames.ORDER_ID),
                            letter -> header(letter, HeaderNames.CONFLICT))
                    .containsExactlyInAnyOrder(
                            tuple("A", "true"), tuple("A", "true"), tuple("B", null), tuple(null, null));
            for (String topic : List.of(
                    peer.topics.results(), peer.topics.layouts(), peer.topics.metrics(), peer.topics.progress())) {
                assertThat(peer.read(topic))
                        .as(topic)
                        .anyMatch(message -> TRACE.equals(header(message, "traceparent")));
            }
            // Orders are logged and counted after their results are committed.
            patiently().untilAsserted(() -> {
                assertThat(serve.err().lines())
                        .allMatch(line -> line.startsWith("{"))
                        .anyMatch(line -> line.contains("\"orderId\":\"A\"")
                                && line.contains("\"traceId\":\"0af7651916cd43dd8448eb211c80319c\""));
                assertThat(serve.get("/q/metrics").body())
                        .contains(
                                "nestline_orders_total{status=\"complete\"} 2.0",
                                "nestline_orders_total{status=\"conflict\"} 2.0")
                        .contains("nestline_orders_total{status=\"repeated\"} 2.0")
                        .contains(metricsThatTheDashboardAndAlertsUse());
            });
        }
    }

    private static List<String> metricsThatTheDashboardAndAlertsUse() throws IOException {
        String queries = Files.readString(Path.of("k8s/monitoring/dashboard.json"))
                + Files.readString(Path.of("k8s/monitoring/alerts.yaml"));
        return Pattern.compile("(nestline|jvm)_\\w+")
                .matcher(queries)
                .results()
                .map(match -> match.group())
                .toList();
    }

    @Test
    void aPoolAndTheIdsSurviveACrashWithNoLocalState() throws Exception {
        try (var peer = BROKER.peer("pool", 2)) {
            try (var intake = Program.serve(folder, BROKER.options("pool", "--roles", "intake"))) {
                peer.send(Orders.pooled("A", 3600));
                peer.send(Orders.pooled("B", 3600));
                peer.send(Orders.pooled("other", 3600).replace("oak", "ash"));
                patiently()
                        .until(() -> Stream.of("A", "B", "other")
                                .allMatch(id -> peer.inQueue(id).isPresent()));
                assertThat(intake.awaitReadiness(200).get("/q/metrics").body()).contains("nestline_pooled_orders 3.0");
            }
            try (var unused = Program.serve(folder, BROKER.options("pool"))) {
                peer.send(0, Orders.pooled("A", 3600));
                peer.send(0, Orders.pooled("too large", 3600).replace("\"width\": 30", "\"width\": 300"));
                peer.awaitKey("too large", peer.topics.progress());
                peer.send(0, Orders.pooled("C", 0.1));
                peer.command("cancel", "other");
                peer.awaitEmptyQueue();
            }

            assertThat(peer.results())
                    .extracting(
                            ResultMessage::orderId,
                            result -> result.pool() == null ? 1 : result.pool().orders())
                    .containsExactlyInAnyOrder(
                            tuple("A", 3), tuple("B", 3), tuple("C", 3), tuple("too large", 1), tuple("other", 1));
            assertThat(peer.layouts())
                    .singleElement()
                    .satisfies(layout -> assertThat(layout.cutting().placements())
                            .extracting(PlacementMessage::orderId)
                            .containsExactlyInAnyOrder("A", "A", "B", "B", "C", "C"));
        }
    }
}
