package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.geometry.Pose;
import io.nestline.job.pool.Pool;
import io.nestline.job.pool.PoolTerms;
import io.nestline.job.result.JobOutput;
import io.nestline.job.result.ResultCheck;
import io.nestline.machine.Machines;
import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.output.Output;
import io.nestline.reading.OrderReader;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Orders of several materials and thicknesses. */
class MaterialsTest {
    private static final String PANEL = "'shape': {'type': 'rectangle', 'width': 400, 'height': 500}";
    private static final String SHEET = "'shape': {'type': 'rectangle', 'width': 1000, 'height': 500}";

    private static OrderDocument order(String id, String fields, List<String> parts, List<String> stock) {
        String json = "{'orderId': '" + id + "', " + fields + "'search': {'maxEvaluations': 200000}, 'parts': ["
                + parts.stream().map(part -> "{" + part + ", " + PANEL + "}").collect(Collectors.joining(", "))
                + "], 'stock': ["
                + stock.stream().map(entry -> "{" + entry + ", " + SHEET + "}").collect(Collectors.joining(", "))
                + "]}";
        return OrderReader.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static JobOutput nest(OrderDocument document) throws IOException {
        JobOutput output = new NestJob(
                        new Nester(new TypeCache(10_000_000), 1), Machines::supplied, RemnantSize.DEFAULT)
                .run(document);
        assertThat(ResultCheck.check(document.order(), output.result())).isEmpty();
        SchemasTest.assertFits("result", output.result());
        for (LayoutMessage layout : output.layouts()) {
            SchemasTest.assertFits("layout", layout);
        }
        for (MetricsMessage metrics : output.metrics()) {
            SchemasTest.assertFits("metrics", metrics);
        }
        return output;
    }

    private static OrderDocument threeMaterials(String id) {
        return order(
                id,
                "'material': 'Steel', 'thickness': 3, ",
                List.of(
                        "'id': 'a'",
                        "'id': 'b', 'material': 'Aluminium'",
                        "'id': 'c', 'thickness': 5",
                        "'id': 'd', 'material': ' steel'"),
                List.of("'id': 'any'"));
    }

    @Test
    void eachMaterialAndThicknessHasItsOwnSheetsRemnantAndMetrics() throws IOException {
        JobOutput output = nest(threeMaterials("A"));

        assertThat(output.result().layouts())
                .extracting(row -> tuple(
                        row.material(),
                        row.thickness(),
                        row.placements().size(),
                        row.remnant().material()))
                .containsExactly(
                        tuple("Steel", 3.0, 2, "Steel"),
                        tuple("Aluminium", 3.0, 1, "Aluminium"),
                        tuple("Steel", 5.0, 1, "Steel"));
        assertThat(output.metrics())
                .extracting(nest -> tuple(
                        nest.materialLabel(),
                        nest.metrics().partsPlaced(),
                        nest.metrics().sheets()))
                .containsExactly(tuple("Steel 3 mm", 2, 1), tuple("Aluminium 3 mm", 1, 1), tuple("Steel 5 mm", 1, 1));
        assertThat(output.result().metrics().lowerBoundSheets()).isEqualTo(3);
        assertThat(output.result().metrics().offcutArea()).isEqualTo((200 + 600 + 600) * 500.0);
        assertThat(output.layouts().get(2).file(Output.SVG)).contains("Steel 5 mm");
    }

    @Test
    void stockOfAnotherMaterialIsNotCutHoweverCheap() throws IOException {
        JobOutput output = nest(order(
                "A",
                "",
                List.of("'id': 'oak', 'material': 'Oak'", "'id': 'ash', 'material': 'Ash'"),
                List.of("'id': 'pine', 'material': 'Pine', 'cost': 1", "'id': 'oak', 'material': 'OAK', 'cost': 9")));

        assertThat(output.result().layouts())
                .extracting(ResultMessage.LayoutRow::stockId)
                .containsExactly("oak");
        assertThat(output.result().unplaced())
                .singleElement()
                .satisfies(row -> assertThat(row.reason()).contains("No stock is of Ash", "Pine, Oak"));
    }

    @Test
    void limitedStockThatServesSeveralGoesByPriorityAndIsNotUsedTwice() throws IOException {
        JobOutput output = nest(order(
                "A",
                "",
                List.of(
                        "'id': 'oak', 'material': 'Oak', 'quantity': 3",
                        "'id': 'ash', 'material': 'Ash', 'quantity': 4, 'priority': 1"),
                List.of("'id': 'any', 'quantity': 3")));

        assertThat(output.result().unplaced())
                .extracting(row -> tuple(row.partId(), row.quantity()))
                .containsExactly(tuple("oak", 1));
    }

    @Test
    void aPartOfNoMaterialTakesTheStocksOnlyIfThatLeavesNoChoice() throws IOException {
        List<String> part = List.of("'id': 'a'");
        String oak = "'id': 'oak', 'material': 'Oak', 'thickness': 18";

        assertThat(nest(order("A", "", part, List.of(oak))).layouts())
                .extracting(layout -> layout.terms().thickness())
                .containsExactly(18.0);
        assertThat(nest(order("A", "", part, List.of(oak, "'id': 'ash', 'material': 'Ash'")))
                        .result()
                        .status())
                .isEqualTo(Status.PARTIAL);
    }

    @Test
    void theVerifierFindsAMixedSheetAndTheWrongStock() {
        Order order = order(
                        "A",
                        "",
                        List.of("'id': 'oak', 'material': 'Oak'", "'id': 'ash', 'material': 'Ash'"),
                        List.of("'id': 'oak', 'material': 'Oak'"))
                .order();
        List<Placement> both = List.of(
                new Placement(order.parts().get(0), new Pose(0, 0, 0, false)),
                new Placement(order.parts().get(1), new Pose(400, 0, 0, false)));

        assertThat(Verifier.check(
                        order, new Nesting(List.of(new Layout(order.stock().get(0), 1, 800, both)), List.of())))
                .extracting(Fault::message)
                .containsExactly(
                        "Layout 1 holds parts of Oak and of Ash.", "Layout 1: parts of Ash lie on oak, which is Oak.");
    }

    @Test
    void ordersPoolOnlyWithTheSameMaterialsAndShareSheetsWithinEach() throws IOException {
        List<String> stock = List.of("'id': 'any'");
        assertThat(PoolTerms.of(order("A", "'thickness': 3, ", List.of("'id': 'a'"), stock))
                        .key())
                .isNotEqualTo(PoolTerms.of(order("A", "'thickness': 4, ", List.of("'id': 'a'"), stock))
                        .key());
        Pool pool = new Pool("pool", List.of(threeMaterials("A"), threeMaterials("B")));

        JobOutput whole = nest(pool.document());

        assertThat(whole.result().metrics().sheets()).isEqualTo(4);
        assertThat(pool.results(pool.shared(whole)).stream()
                        .mapToDouble(result -> result.metrics().offcutArea())
                        .sum())
                .isEqualTo(whole.result().metrics().offcutArea());
    }
}
