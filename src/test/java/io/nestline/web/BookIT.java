package io.nestline.web;

import static io.nestline.pipeline.Program.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.nestline.job.SchemasTest;
import io.nestline.job.result.ResultCheck;
import io.nestline.machine.Machines;
import io.nestline.message.LayoutStandingMessage;
import io.nestline.message.OrderStatusMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.Peer;
import io.nestline.pipeline.Program;
import io.nestline.pipeline.TestBroker;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.HeaderNames;
import io.nestline.pipeline.kafka.Source;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A day on the floor, through the API, with real searches. Each test has a material of its own. Four plates fill a sheet, which costs 95. */
class BookIT {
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
        peer = BROKER.peer("book", 2);
        serve = Program.serve(
                        folder,
                        Map.of("NESTLINE_MACHINES_SLOW_LEAD", "P2D", "NESTLINE_BOOK_HOLD_GUESSES", "assumed-units"),
                        BROKER.options("book"))
                .awaitReadiness(200);
        api = new Caller(serve);
    }

    private static void store(String material, int quantity) {
        accepted(api.call(
                "PUT",
                "/api/v1/stock/" + material,
                "{'material': '%s', 'thickness': 3, 'cost': 95, 'quantity': %d, 'metadata': {'heat': 'H7'}, 'shape': {'type': 'rectangle', 'width': 1000, 'height': 500}}"
                        .formatted(material, quantity)));
    }

    private static String order(String id, String material, int plates, String fields) {
        return """
                {'orderId': '%s', 'material': '%s', 'thickness': 3, 'inventory': true, 'spacing': 5, 'margin': 5, %s 'search': {'maxEvaluations': 30000, 'timeLimitSeconds': 30},
                 'parts': [{'id': 'plate', 'quantity': %d, 'shape': {'type': 'rectangle', 'width': 240, 'height': 480}}]}""".formatted(id, material, fields.isEmpty() ? "" : fields + ",", plates);
    }

    private static void send(String id, String material, int plates, String fields) {
        accepted(api.call("POST", "/api/v1/orders", order(id, material, plates, fields)));
    }

    private static JsonNode result(String id) {
        return patiently().until(() -> api.json("/api/v1/orders/" + id), order -> order.has("layouts"));
    }

    private static HttpResponse<String> post(String path, String fields) {
        return api.call("POST", "/api/v1/" + path, "{" + fields + "}");
    }

    private static String accepted(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return response.body();
    }

    private static JsonNode line(String orderId) throws IOException {
        return api.json("/api/v1/orders/" + orderId + "/lines").path("items").path(0);
    }

    /** As "ordered = open + planned + cut + cancelled". */
    private static void awaitLine(String orderId, String sum) {
        patiently()
                .untilAsserted(() -> assertThat("%s = %s + %s + %s + %s"
                                .formatted(Stream.of("ordered", "open", "planned", "cut", "cancelled")
                                        .map(line(orderId)::path)
                                        .toArray()))
                        .isEqualTo(sum));
    }

    private static List<JsonNode> items(String path) throws IOException {
        return api.json("/api/v1/" + path).path("items").valueStream().toList();
    }

    private static List<String> layouts(String query) throws IOException {
        return items("layouts?" + query).stream()
                .map(layout -> layout.path("layoutId").asText())
                .toList();
    }

    private static JsonNode ofMaterial(String path, String material) throws IOException {
        return items(path).stream()
                .filter(row -> row.path("material").asText().startsWith(material))
                .findFirst()
                .orElse(Caller.JSON.missingNode());
    }

    private static String dueIn(Duration time) {
        return "'dueAt': '" + Instant.now().plus(time) + "'";
    }

    @Test
    void aHalfCutLayoutGoesToAnotherMachineAndItsFolderFollows() throws Exception {
        store("half", 9);
        send("H", "half", 20, "'machine': 'laser', 'outputs': ['gcode']");
        result("H");
        Path machine = folder.resolve("laser");
        try (var unused = Program.nestline(
                folder,
                Stream.concat(
                                Stream.of("deliver"),
                                Stream.of(BROKER.options("book", "--machine", "laser", "--to", machine)))
                        .toArray())) {
            patiently().until(() -> Files.exists(machine.resolve("H-1.ngc")));
            assertThat(accepted(post("layouts/H-1/cut", "'count': 2, 'operator': 'night shift'")))
                    .contains("\"ignored\":[\"operator\"]");
            awaitLine("H", "20 = 0 + 12 + 8 + 0");
            assertThat(line("H").path("cost").asDouble()).isCloseTo(190, within(1e-6));
            assertThat(line("H").path("machineSeconds").asDouble()).isPositive();
            Caller.assertProblem(post("layouts/H-1/cut", "'count': '2'"), 400, "count");

            accepted(post("layouts/H-1/withdraw", "'machine': 'plasma'"));
            patiently()
                    .until(() -> !Files.exists(machine.resolve("H-1.ngc"))
                            && layouts("status=planned&machine=plasma&orderId=H")
                                    .contains("H-2"));
            accepted(post("layouts/H-1/scrap", "'commandId': 'bent', 'orderId': 'H', 'partId': 'plate', 'count': 1"));
            patiently().until(() -> Files.exists(machine.resolve("H-3.ngc")));
        }
        awaitLine("H", "20 = 0 + 13 + 7 + 0");
        assertThat(api.get("/api/v1/layouts/H-2.json").body()).contains("\"machine\":\"plasma\"", "\"heat\":\"H7\"");
        // There is a row for each hour, and the hour may have turned meanwhile.
        assertThat(items("statistics").stream()
                        .filter(row -> row.path("material").asText().startsWith("half"))
                        .mapToInt(row -> row.path("sheets").asInt())
                        .sum())
                .as("the withdrawn sheets are not counted")
                .isEqualTo(6);
        assertThat(result("H").path("layouts")).hasSize(1);
        SchemasTest.assertFits(
                "order-status",
                MessageJson.read(api.get("/api/v1/orders/H/lines").body().getBytes(UTF_8), OrderStatusMessage.class));
        SchemasTest.assertFits(
                "layout-standing",
                MessageJson.read(
                        items("layouts?orderId=H").get(0).toString().getBytes(UTF_8), LayoutStandingMessage.class));
    }

    @Test
    void aSheetAndItsRemnantCostWhatTheSheetDid() throws Exception {
        store("once", 1);
        for (String id : List.of("R1", "R2")) {
            send(id, "once", 1, "");
            result(id);
            accepted(post("layouts/" + id + "-1/cut", ""));
        }
        double stock = items("stock").stream()
                .filter(item -> item.path("material").asText().equals("once"))
                .mapToDouble(item ->
                        item.path("cost").asDouble() * item.path("quantity").asInt())
                .sum();
        assertThat(stock).isPositive();
        assertThat(line("R1").path("cost").asDouble() + line("R2").path("cost").asDouble() + stock)
                .isCloseTo(95, within(1e-6));
    }

    @Test
    void aLaterOrderFillsTheSheetOfADueOneAndGetsOneResultOfAllItsLayouts() throws Exception {
        store("dated", 5);
        send("later", "dated", 5, dueIn(Duration.ofDays(1)));
        awaitLine("later", "5 = 5 + 0 + 0 + 0");
        send("due", "dated", 2, dueIn(Duration.ofHours(1)));
        assertThat(result("due").path("status").asText()).isEqualTo("complete");
        awaitLine("later", "5 = 3 + 2 + 0 + 0");
        assertThat(api.json("/api/v1/orders/later").path("status").asText()).isEqualTo("queued");

        Program.nestline(
                        folder,
                        Stream.concat(Stream.of("release", "later"), Stream.of(BROKER.options("book")))
                                .toArray())
                .endsWith(0);
        ResultMessage result = MessageJson.read(result("later").toString().getBytes(UTF_8), ResultMessage.class);
        assertThat(result.layouts()).extracting(row -> row.placements().size()).containsExactly(2, 3);
        assertThat(ResultCheck.check(
                        OrderReader.read(order("later", "dated", 5, "")
                                .replace('\'', '"')
                                .getBytes(UTF_8)),
                        result,
                        Machines::supplied))
                .isEmpty();
        SchemasTest.assertFits("result", result);
    }

    @Test
    void anOrderThatIsShortOfStockSaysWhatToBuyAndIsNestedOnDelivery() throws Exception {
        store("short", 1);
        send("S", "short", 9, "'machine': 'slow', " + dueIn(Duration.ofDays(1)));
        awaitLine("S", "9 = 5 + 4 + 0 + 0");
        patiently().until(() -> api.json("/api/v1/orders/S").has("waitsForStock"));
        JsonNode book = ofMaterial("book", "short");
        assertThat(book.path("toBuy").path("sheets").asInt()).isEqualTo(2);
        assertThat(book.path("orders").path(0).path("late").asBoolean()).isTrue();

        String seen = ofMaterial("stock", "short").path("version").asText();
        Caller.assertProblem(post("stock/short/receive", "'quantity': 2"), 400, "commandId");
        accepted(post("stock/short/receive", "'commandId': 'note 12', 'quantity': 2"));
        Caller.assertProblem(
                api.call("DELETE", "/api/v1/stock/short", "", "If-Match", '"' + seen + '"'), 412, "has changed");
        JsonNode result = result("S");
        assertThat(result.path("status").asText()).isEqualTo("complete");
        assertThat(result.path("metrics").path("sheets").asInt()).isEqualTo(3);
        assertThat(result.path("warnings").toString()).doesNotContain("stock");
    }

    @Test
    void anEditIsVerifiedAndReplacesTheLayoutOnce() throws Exception {
        store("edit", 1);
        send("E", "edit", 2, "'machine': 'plasma', 'outputs': ['gcode']");
        result("E");
        String places =
                "'placements': [{'partId': 'plate', 'x': 10, 'y': 10}, {'orderId': 'E', 'partId': 'plate', 'x': %d, 'y': 10}]";
        Caller.assertProblem(post("layouts/E-1/edit", places.formatted(100)), 409, "overlap");
        Caller.assertProblem(
                post("layouts/E-1/edit", "'placements': [{'partId': 'plate', 'x': 10, 'y': 10}]"),
                409,
                "only moves copies");
        assertThat(layouts("orderId=E&status=planned")).containsExactly("E-1");

        accepted(post("layouts/E-1/edit", places.formatted(740)));
        assertThat(accepted(post("layouts/E-1/edit", places.formatted(740)))).contains("replaced by E-1.1");
        assertThat(api.json("/api/v1/layouts/E-1.1.json")
                        .path("placements")
                        .path(1)
                        .path("x")
                        .asDouble())
                .isEqualTo(740);
        assertThat(layouts("orderId=E")).containsExactly("E-1.1", "E-1");
        Caller.assertProblem(post("layouts/E-1/cut", ""), 409, "replaced by E-1.1");
        accepted(post("layouts/E-1.1/cut", ""));
        Caller.assertProblem(post("layouts/E-1.1/edit", places.formatted(500)), 409, "cut already");
        awaitLine("E", "2 = 0 + 0 + 2 + 0");
        assertThat(ofMaterial("stock", "edit").path("id").asText()).startsWith("E-1.1-remnant");
    }

    @Test
    void aSharedLayoutIsEditedByOrderAndPart() throws Exception {
        store("pooled", 1);
        send("P1", "pooled", 1, "'batch': {'maxWaitSeconds': 3600}");
        send("P2", "pooled", 1, "'batch': {'maxWaitSeconds': 3600}");
        awaitLine("P1", "1 = 1 + 0 + 0 + 0");
        awaitLine("P2", "1 = 1 + 0 + 0 + 0");
        accepted(post("orders/P2/change", "'commandId': 'c', 'quantities': {'plate': 2}"));
        accepted(post("orders/P1/release", ""));
        String id = result("P2").path("layouts").path(0).path("layoutId").asText();
        accepted(
                post(
                        "layouts/" + id + "/edit",
                        "'placements': [{'orderId': 'P2', 'partId': 'plate', 'x': 10, 'y': 10}, {'orderId': 'P1', 'partId': 'plate', 'x': 300, 'y': 10}, {'orderId': 'P2', 'partId': 'plate', 'x': 600, 'y': 10}]"));
        accepted(post("layouts/" + id + ".1/cut", ""));
        awaitLine("P2", "2 = 0 + 0 + 2 + 0");
        assertThat(line("P2").path("cost").asDouble())
                .isCloseTo(2 * line("P1").path("cost").asDouble(), within(1e-6));
    }

    private static Program nestline(Object... arguments) throws IOException {
        return Program.nestline(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of(BROKER.options("book")))
                        .toArray());
    }

    @Test
    void anOrderWithAGuessWaitsForAPersonWhoSeesWhatWasRead() throws Exception {
        store("guess", 3);
        Path file = Files.writeString(
                folder.resolve("guessed.json"),
                order("G", "guess", 4, "'guesses': [{'kind': 'assumed-units', 'message': 'Read as inches.'}]")
                        .replace('\'', '"'));
        try (var submit = nestline("submit", file, "--wait")) {
            patiently().until(() -> submit.out().contains("guess (assumed-units): Read as inches."));
            JsonNode lines = api.json("/api/v1/orders/G/lines");
            assertThat(lines.path("status").asText()).isEqualTo("held");
            assertThat(lines.path("guesses").path(0).path("message").asText()).isEqualTo("Read as inches.");
            assertThat(ofMaterial("book", "guess").path("orders").path(0).path("heldFor"))
                    .hasToString("[\"assumed-units\"]");

            // An order may wait for longer than Kafka keeps what was sent.
            peer.awaitKey(sourceOf("G").place() + "/G", peer.topics.keptOrders());
            Archive.Place sent = sourceOf("G").inArchive().orElseThrow();
            peer.cluster
                    .admin()
                    .deleteRecords(Map.of(
                            new TopicPartition(sent.topic(), sent.partition()),
                            RecordsToDelete.beforeOffset(sent.offset() + 1)))
                    .all()
                    .get();
            HttpResponse<String> picture = api.get("/api/v1/orders/G/parts.svg");
            assertThat(picture.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("image/svg+xml");
            assertThat(picture.body()).contains("4 × plate", "240 × 480 mm");
            try (var held = nestline("held", "G", "--out", folder).endsWith(0)) {
                assertThat(held.out()).contains("G: held.", "guess (assumed-units)");
                assertThat(folder.resolve("G.parts.svg")).content(UTF_8).isEqualTo(picture.body());
            }
            assertThat(peer.layouts()).noneMatch(layout -> layout.holds("G"));

            accepted(post("orders/G/release", ""));
            assertThat(submit.endsWith(0).out()).contains("G: complete");
        }
        assertThat(result("G").path("guesses")).hasSize(1);
    }

    private static Source sourceOf(String orderId) {
        return peer.read(peer.topics.orderStatus()).stream()
                .filter(status -> new String(status.key(), UTF_8).equals(orderId))
                .map(status -> new Source(HeaderNames.source(status)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aQuoteHasFiguresAndLeavesNoTrace() throws Exception {
        store("quote", 3);
        send("Q", "quote", 8, "'quote': true");
        assertThat(result("Q").path("metrics").path("cost").asDouble()).isEqualTo(190);
        assertThat(peer.layouts()).noneMatch(layout -> layout.holds("Q"));
        assertThat(ofMaterial("stock", "quote").path("reserved").asInt()).isZero();
        assertThat(List.of(ofMaterial("statistics", "quote"), ofMaterial("book", "quote")))
                .allMatch(JsonNode::isMissingNode);
    }

    @Test
    void ordersTakeTheirLengthsOfOneRoll() throws Exception {
        accepted(
                api.call(
                        "PUT",
                        "/api/v1/stock/coil",
                        "{'material': 'coil', 'quantity': 1, 'cost': 0.1, 'shape': {'type': 'roll', 'width': 490, 'maxLength': 5000}}"));
        double length = 5000;
        for (String id : List.of("C1", "C2")) {
            send(id, "coil", 3, "");
            assertThat(result(id).path("status").asText()).isEqualTo("complete");
            length -= result(id).path("layouts").path(0).path("usedLength").asDouble();
        }
        accepted(post("layouts/C2-1/cut", ""));
        accepted(post("layouts/C1-1/cut", ""));
        assertThat(ofMaterial("stock", "coil").path("shape").path("maxLength").asDouble())
                .isCloseTo(length, within(1e-6));
    }

    @Test
    void aScannedLabelReportsItsSheetAndSpoilsItsCopyOnce() throws IOException {
        store("scanned", 9);
        send("L 1", "scanned", 12, "");
        result("L%201");
        String labels =
                api.call("GET", "/api/v1/layouts/L%201-1.labels.csv", "").body();

        assertThat(labels.lines()).hasSize(13).anyMatch(row -> row.startsWith("L 1-1/2/3,"));
        assertThat(api.json("/api/v1/labels?code=L%201-1/2/3").path("partId").asText())
                .isEqualTo("plate");
        accepted(post("labels/cut?code=L%201-1/2/3", ""));
        accepted(post("labels/cut?code=L%201-1/1/1", ""));
        awaitLine("L%201", "12 = 0 + 4 + 8 + 0");
        accepted(post("labels/scrap?code=L%201-1/2/3", ""));
        accepted(post("labels/scrap?code=L%201-1/2/3", ""));
        awaitLine("L%201", "12 = 0 + 5 + 7 + 0");
        assertThat(post("labels/cut?code=L%201-1/4/1", "").statusCode()).isEqualTo(404);
        assertThat(post("labels/cut?code=L", "").statusCode()).isEqualTo(400);
        assertThat(api.call("GET", "/api/v1/layouts/L%201-1.ptx", "").body()).contains("not planned for a saw");
    }
}
