package io.nestline.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.nestline.engine.Nests;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderBuilder;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small cut lists whose right answers are known. The folder's expected.json has each answer and the reason for it. */
class CutListCasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases/lists");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode expected() throws IOException {
        return JSON.readTree(FOLDER.resolve("expected.json").toFile());
    }

    static Stream<String> cases() throws IOException {
        return expected().properties().stream().map(Map.Entry::getKey);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static String option(JsonNode right, String name, String byDefault) {
        List<String> options = texts(right.path("options"));
        return options.contains(name) ? options.get(options.indexOf(name) + 1) : byDefault;
    }

    private static Order order(String name, JsonNode right) {
        String[] sheet = option(right, "--sheet", "2440x1220").split("x", -1);
        EntryBuilder stock = new EntryBuilder()
                .set(EntryBuilder.ID, "sheet")
                .side(EntryBuilder.WIDTH, Double.parseDouble(sheet[0]))
                .side(EntryBuilder.HEIGHT, Double.parseDouble(sheet[1]));
        OrderBuilder fields = new OrderBuilder()
                .set(OrderBuilder.UNITS, option(right, "--units", "mm"))
                .set(OrderBuilder.STOCK, List.of(stock));
        return OrderReader.read(OrderFiles.ofParts(List.of(FOLDER.resolve(name)), fields, new EntryBuilder(), Map.of())
                        .json())
                .order();
    }

    private static String copies(double area, int quantity) {
        return quantity + " of " + Math.round(area * 1000);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadAsItsAuthorMeantIt(String name) throws IOException {
        JsonNode right = expected().get(name);
        Order order = order(name, right);
        Nesting nesting = Nests.nest(order, 20_000);

        assertThat(order.parts())
                .as(right.get("why").asText())
                .map(part -> copies(part.shape().area(), part.quantity()))
                .containsExactlyInAnyOrderElementsOf(right.get("copies")
                        .valueStream()
                        .map(pair -> copies(pair.get(0).asDouble(), pair.get(1).asInt()))
                        .toList());
        assertThat(nesting.unplaced()).isEmpty();
        assertThat(nesting.sheets()).isEqualTo(right.path("sheets").asInt(1));
        if (right.has("ids")) {
            assertThat(order.parts()).map(Part::id).containsExactlyInAnyOrderElementsOf(texts(right.get("ids")));
        }
        if (right.has("unturned")) {
            assertThat(order.parts())
                    .flatMap(part -> part.rotations().degrees())
                    .isNotEmpty()
                    .isSubsetOf(0.0, 180.0);
        }
    }
}
