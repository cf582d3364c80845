package io.nestline.web;

import static io.nestline.pipeline.Program.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.nestline.pipeline.Peer;
import io.nestline.pipeline.Program;
import io.nestline.pipeline.TestBroker;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored stock, from its loading to the remnants that it leaves. Each test has a material of its own. */
class InventoryIT {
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
        peer = BROKER.peer("inventory", 3);
        serve = Program.serve(folder, BROKER.options("inventory")).awaitReadiness(200);
        api = new Caller(serve);
    }

    private static HttpResponse<String> put(String material, String fields) throws Exception {
        return api.call(
                "PUT",
                "/api/v1/stock/" + material,
                "{'material': '%s', 'thickness': 19.05, %s, 'shape': {'type': 'rectangle', 'width': 2440, 'height': 1220}}"
                        .formatted(material, fields));
    }

    private static void send(String id, String material, String fields, double length, double width, int quantity)
            throws Exception {
        String order = """
                {'orderId': '%s', 'material': '%s', 'inventory': true, %s, 'search': {'maxEvaluations': 30000, 'timeLimitSeconds': 600},
                 'parts': [{'id': 'door', 'quantity': %d, 'shape': {'type': 'rectangle', 'width': %s, 'height': %s}}]}""";
        var response =
                api.call("POST", "/api/v1/orders", order.formatted(id, material, fields, quantity, length, width));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
    }

    private static JsonNode nest(String id, String material, String fields, double length, double width, int quantity)
            throws Exception {
        send(id, material, fields, length, width, quantity);
        return result(id);
    }

    private static JsonNode result(String id) {
        return patiently().until(() -> api.json("/api/v1/orders/" + id), order -> order.has("layouts"));
    }

    private static void awaitBooks(String material, String... lines) {
        patiently()
                .untilAsserted(() -> assertThat(api.json("/api/v1/stock")
                                .path("items")
                                .valueStream()
                                .filter(item -> item.path("material").asText().equals(material))
                                .map(item -> item.path("id").asText() + " " + item.path("quantity") + "/"
                                        + item.path("reserved")))
                        .containsExactly(lines));
    }

    @Test
    void aCutSheetsRemnantServesTheNextOrderInItsOwnUnits() throws Exception {
        assertThat(put("birch", "'quantity': 2, 'cost': 60").statusCode()).isEqualTo(202);
        assertThat(nest("A", "Birch", "'thickness': 19.05", 1500, 1220, 1).findValuesAsText("stockId"))
                .containsExactly("birch");
        awaitBooks("birch", "birch 2/1");
        Caller.assertProblem(api.call("DELETE", "/api/v1/stock/birch", ""), 409, "1 reserved by layouts, such as A-1");

        api.post("/api/v1/layouts/A-1/cut", "{}");
        awaitBooks("birch", "birch 1/0");
        awaitBooks("Birch", "A-1-remnant 1/0");
        JsonNode next = nest("B", "birch", "'units': 'in', 'thickness': 0.75", 30, 20, 2);

        assertThat(next.findValuesAsText("stockId")).containsExactly("A-1-remnant");
        assertThat(next.path("metrics").path("cost").asDouble()).isCloseTo(60 * 940 / 2440.0, within(1e-6));
        assertThat(next.path("warnings")).isEmpty();
        awaitBooks("Birch", "A-1-remnant 1/1");
        api.post("/api/v1/orders/B/cancel", "{}");
        awaitBooks("Birch", "A-1-remnant 1/0");
        assertThat(api.call("DELETE", "/api/v1/stock/birch", "").statusCode()).isEqualTo(202);
        Caller.assertProblem(api.call("DELETE", "/api/v1/stock/birch", ""), 404, "no \\\"birch");
    }

    @Test
    void awkwardPartsGetAllThatIsFreeAndAReplacingOrderWhatItDoesNotKeep() throws Exception {
        put("oak", "'quantity': 4");
        // One to a sheet, which fills a quarter of it.
        assertThat(nest("C", "oak", "'thickness': 19.05", 1230, 620, 3)
                        .path("status")
                        .asText())
                .isEqualTo("complete");
        awaitBooks("oak", "oak 4/3");
        assertThat(nest("D", "oak", "'thickness': 19.05", 1230, 620, 2)
                        .path("metrics")
                        .path("partsUnplaced")
                        .asInt())
                .isEqualTo(1);
        assertThat(nest("E", "oak", "'thickness': 19.05", 100, 100, 1)
                        .path("warnings")
                        .toString())
                .contains("no free stock of oak 19.05 mm");

        assertThat(nest("F", "oak", "'thickness': 19.05, 'replaces': 'C'", 1230, 620, 2)
                        .path("status")
                        .asText())
                .isEqualTo("complete");
        nest("G", "oak", "'thickness': 19.05, 'replaces': 'D', 'keep': ['D-1']", 100, 100, 1);

        awaitBooks("oak", "oak 4/4");
        assertThat(api.json("/api/v1/orders/D/layout-status").path("items")).isEmpty();
    }

    @Test
    void aPoolSharesOneSheetOfAListThatTheCommandLineHasLoaded() throws Exception {
        Path list = Files.writeString(
                folder.resolve("stock.csv"), "id,material,length,width,quantity\nash,ash,2440,1220,5\n");
        assertThat(Program.nestline(
                                folder,
                                Stream.concat(Stream.of("stock", list), Stream.of(BROKER.options("inventory")))
                                        .toArray())
                        .endsWith(0)
                        .out())
                .contains("Stored 1 of 1");

        for (String id : List.of("P", "Q")) {
            send(id, "ash", "'batch': {'maxWaitSeconds': 3600}", 600, 400, 2);
            patiently().until(() -> api.json("/api/v1/orders/" + id).has("poolClosesAt"));
        }
        api.post("/api/v1/orders/P/finish", "{}");

        JsonNode layout = result("Q").path("layouts").path(0);
        assertThat(layout.path("share").asDouble()).isEqualTo(0.5);
        awaitBooks("ash", "ash 5/1");
    }

    @Test
    void anUnpricedRemnantIsNotShunnedForASheetPricedInMoney() throws Exception {
        put("elm", "'quantity': 9, 'cost': 80");
        peer.store(
                "{'id': 'old', 'material': 'elm', 'quantity': 1, 'cost': 500000, 'shape': {'type': 'rectangle', 'width': 1000, 'height': 500}}");
        awaitBooks("elm", "elm 9/0", "old 1/0");

        JsonNode result = nest("M", "elm", "'thickness': 19.05", 400, 300, 2);

        assertThat(result.findValuesAsText("stockId")).containsExactly("old");
        assertThat(result.path("warnings").toString()).contains("mixed units");
        Caller.assertProblem(put("elm", "'quantity': 'many'"), 400, "quantity");
    }
}
