package io.nestline.web;

import static io.nestline.pipeline.Program.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.nestline.job.SchemasTest;
import io.nestline.pipeline.Orders;
import io.nestline.pipeline.Peer;
import io.nestline.pipeline.Program;
import io.nestline.pipeline.TestBroker;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cancel, finish, replace, cut and priority, by HTTP, Kafka and the command line. */
@Tag("long")
class ControlIT {
    @AutoClose
    private static final TestBroker BROKER = new TestBroker();

    @TempDir
    static Path folder;

    @AutoClose
    private static Peer peer;

    @AutoClose
    private static Program serve;

    private static Caller api;

    @BeforeAll
    static void start() throws IOException {
        peer = BROKER.peer("control", 3);
        serve = Program.serve(folder, BROKER.options("control")).awaitReadiness(200);
        api = new Caller(serve);
    }

    private static HttpResponse<String> command(String path) throws Exception {
        return api.post("/api/v1/" + path, "{}");
    }

    private static JsonNode awaitOrder(String id, Predicate<JsonNode> state) {
        return patiently().until(() -> api.json("/api/v1/orders/" + id), state);
    }

    private static String status(String id) {
        return awaitOrder(id, order -> order.has("layouts")).path("status").asText();
    }

    private static Program run(Object... words) throws IOException {
        return Program.nestline(
                folder,
                Stream.concat(Stream.of(words), Stream.of(BROKER.options("control")))
                        .toArray());
    }

    @Test
    void aMistypedSearchIsStoppedAndAnUrgentOrderStartsNext() throws Exception {
        peer.send(Orders.lasting("typo", 86_400));
        assertThat(awaitOrder("typo", order -> order.has("secondsLeft"))
                        .path("secondsLeft")
                        .asInt())
                .isBetween(80_000, 86_400);
        peer.send(Orders.endless("plain"));
        peer.send(Orders.endless("old"));
        peer.send(Orders.with(Orders.endless("urgent"), "'priority': 5, 'replaces': 'old'"));
        assertThat(status("old")).isEqualTo("cancelled");
        awaitOrder("plain", order -> order.path("place").asInt() == 2);
        awaitOrder("urgent", order -> order.path("place").asInt() == 1);
        patiently().until(() -> api.json("/api/v1/lanes").at("/items/1/jobs").asInt() == 3);
        Caller.assertProblem(command("orders/plain/finish"), 409, "waits for a worker");

        assertThat(command("orders/typo/cancel").statusCode()).isEqualTo(202);
        assertThat(status("typo")).isEqualTo("cancelled");
        peer.awaitStarts("urgent", 1);
        assertThat(peer.starts("plain")).isZero();
        try (var cancel = run("cancel", "plain");
                var finish = run("finish", "urgent");
                var unknown = run("cancel", "nobody")) {
            cancel.endsWith(0);
            assertThat(finish.endsWith(0).out()).contains("best layout");
            assertThat(unknown.endsWith(2).err()).contains("nobody: No order");
        }
        assertThat(List.of(status("plain"), status("urgent"))).containsExactly("cancelled", "complete");
        assertThat(command("orders/typo/cancel").statusCode()).isEqualTo(202);
        assertThat(SchemasTest.violations(
                        "result", api.get("/api/v1/orders/typo").body().getBytes(UTF_8)))
                .isEmpty();

        peer.send(0, Orders.lasting("typo", 86_400));
        peer.send(0, Orders.quick("typo"));
        awaitOrder("typo", order -> order.path("status").asText().equals("complete"));
        assertThat(peer.results())
                .filteredOn(result -> result.orderId().equals("typo"))
                .as("a retry stays cancelled, and the mended order is taken")
                .hasSize(2);
    }

    @Test
    void uncutLayoutsAreWithdrawnAndLeaveTheMachinesFolder() throws Exception {
        Path machine = folder.resolve("machine");
        try (var unused = run("deliver", "--machine", "laser", "--to", machine)) {
            peer.send(Orders.quick("W").replace("laser-1", "laser"));
            patiently().until(() -> Files.exists(machine.resolve("W-2.ngc")));

            assertThat(command("layouts/W-1/cut").statusCode()).isEqualTo(202);
            assertThat(command("layouts/W-1/cut").statusCode()).isEqualTo(202);
            var cancel = command("orders/W/cancel");
            assertThat(cancel.body()).contains("Withdrawn: W-2", "Cut already: W-1");
            assertThat(SchemasTest.violations("reply", cancel.body().getBytes(UTF_8)))
                    .isEmpty();
            patiently().until(() -> !Files.exists(machine.resolve("W-2.ngc")));
        }
        assertThat(machine.resolve("W-1.ngc")).exists();
        assertThat(command("orders/W/cancel").statusCode()).isEqualTo(202);
        Caller.assertProblem(command("layouts/W-2/cut"), 409, "withdrawn");
        Caller.assertProblem(command("layouts/W-3/cut"), 404, "no layout");
        Caller.assertProblem(command("orders/W/finish"), 409, "result");
        assertThat(status("W")).isEqualTo("complete");
        assertThat(api.json("/api/v1/orders/W/layout-status").findValuesAsText("status"))
                .containsExactly("cut", "withdrawn");
        assertThat(peer.layoutStatuses())
                .filteredOn(line -> line.startsWith("W-"))
                .containsExactlyInAnyOrder("W-1 cut", "W-2 withdrawn");

        Path fresh = folder.resolve("fresh");
        try (var unused = run("deliver", "--machine", "laser", "--to", fresh)) {
            peer.send(Orders.quick("X").replace("laser-1", "laser"));
            patiently().until(() -> Files.exists(fresh.resolve("X-2.ngc")));
        }
        assertThat(fresh).isDirectoryNotContaining("glob:**/W-*");
    }

    @Test
    void aSharedSheetIsWithdrawnOnlyWithAllItsOrders() throws Exception {
        for (String id : List.of("P", "Q", "R")) {
            peer.send(Orders.pooled(id, 3600));
            awaitOrder(id, order -> order.has("poolClosesAt"));
        }
        assertThat(command("orders/R/cancel").statusCode()).isEqualTo(202);
        assertThat(command("orders/P/finish").statusCode()).isEqualTo(202);
        assertThat(List.of(status("P"), status("Q"), status("R"))).containsExactly("complete", "complete", "cancelled");

        var spared = command("orders/P/cancel");
        assertThat(spared.statusCode()).as("it counts, so it is not refused").isEqualTo(202);
        assertThat(spared.body()).contains("shared with Q");
        assertThat(command("orders/Q/cancel").body()).contains("Withdrawn: pool-");
    }

    @Test
    void aCommandMayOvertakeItsOrderButNotReachALaterOne() throws Exception {
        long before = System.currentTimeMillis() - 1;
        peer.command("cancel", "overtaken");
        peer.command("cancel", "later");
        peer.send(new ProducerRecord<>(peer.topics.commands(), "{\"command\": \"halt\"}".getBytes(UTF_8)));
        Stream.of("overtaken", "later").forEach(id -> peer.awaitKey(id, peer.topics.replies()));
        peer.send(new ProducerRecord<>(
                peer.topics.orders(),
                null,
                before,
                null,
                Orders.endless("overtaken").getBytes(UTF_8)));
        peer.send(Orders.quick("later"));

        assertThat(List.of(status("overtaken"), status("later"))).containsExactly("cancelled", "complete");
        patiently()
                .until(() -> peer.read(peer.topics.replies()).stream()
                        .anyMatch(reply -> new String(reply.value(), UTF_8).contains("is no command")));
    }
}
