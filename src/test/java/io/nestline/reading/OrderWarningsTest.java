package io.nestline.reading;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderWarningsTest {
    private static final String SQUARE = "[[0, 0], [9, 0], [9, 9], [0, 9]]";
    private static final String SHEET = "'shape': {'type': 'rectangle', 'width': 1000, 'height': 500}";

    private static List<String> warnings(String fields, String outline, String stock) {
        String json =
                "{'orderId': 'A', %s 'parts': [{'id': 'p', 'shape': {'type': 'polygon', 'outer': %s}}], 'stock': [%s]}"
                        .formatted(fields, outline, stock);
        return OrderReader.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8))
                .warnings();
    }

    private static Part regular(int edges) {
        return Part.of(
                "with " + edges,
                Shape.polygon(IntStream.range(0, edges)
                        .mapToDouble(corner -> 2 * Math.PI * corner / edges)
                        .mapToObj(angle -> new Vertex(50 * Math.cos(angle), 50 * Math.sin(angle)))
                        .toList()),
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0, 0], [9, 0], [9, 9], [0, 9]]                 | 0
            [[4, 0], [9, 0], [9, 5], [9, 9], [0, 9], [0, 0]] | 0
            [[0, 0], [9, 0], [3, 9]]                         | 0
            [[0, 0], [9, 0], [7, 5], [1, 5]]                 | 0
            [[0, 0], [5, 1], [5, 7], [0, 9]]                 | 0
            [[0, 0], [9, 0], [8, 7], [1, 5]]                 | 0
            [[0, 0], [9, 0], [9, 7], [7, 9], [0, 9]]         | 0
            [[0, 0], [9, 0, 1], [9, 9], [0, 9]]              | 1
            """)
    void aPartThatTheSawCannotFinishIsNamed(String outline, int count) {
        String stock = "{'id': 's', " + SHEET + "}";

        assertThat(warnings("", outline, stock)).isEmpty();
        assertThat(warnings("'guillotine': true,", outline, stock)).hasSize(count);
        assertThat(warnings("'guillotine': true, 'saw': {'stages': 3},", outline, stock))
                .hasSize(count)
                .allMatch(warning -> warning.contains("need finishing: \"p\"."));
    }

    @Test
    void oneWarningNamesAllOrderedPartsWithTooManyEdges() {
        List<Part> parts = List.of(regular(16), regular(17), regular(18).withQuantity(0), regular(2000));
        Order order = Order.of("o", parts, List.of(Stock.roll("roll", 500))).withGuillotine(true);

        assertThat(FinishingWarning.of(order).orElseThrow()).contains("finishing: \"with 17\", \"with 2000\".");
    }

    @ParameterizedTest
    @CsvSource({
        "500000, 80, true",
        "null, 80, true",
        "null, 20000, true",
        "80000, 80, true",
        "null, null, false",
        "null, 250000, false",
        "160, 80, false",
        "8, 80, false",
        "0, 80, false",
        "null, 0, false"
    })
    void costsInMixedUnitsAreNoticed(String first, String second, boolean mixed) {
        String stock =
                "{'id': 'a', 'cost': %s, %s}, {'id': 'b', 'cost': %s, %s}".formatted(first, SHEET, second, SHEET);

        assertThat(warnings("", SQUARE, stock))
                .hasSize(mixed ? 1 : 0)
                .allSatisfy(warning -> assertThat(warning).contains("\"a\"", "\"b\"", "remnant", "the same unit"));
    }

    @ParameterizedTest
    @CsvSource({"0.08, 0", "80, 1"})
    void aRollIsComparedByItsCostPerLength(String cost, int warnings) {
        String stock = "{'id': 'a', 'cost': 80, %s}, {'id': 'b', 'cost': %s, 'shape': {'type': 'roll', 'width': 500}}"
                .formatted(SHEET, cost);

        assertThat(warnings("", SQUARE, stock)).hasSize(warnings);
    }
}
