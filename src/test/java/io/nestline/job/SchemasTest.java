package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.job.result.JobOutput;
import io.nestline.machine.Machines;
import io.nestline.message.LayoutMessage;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.error.ErrorMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.SearchOptions;
import io.nestline.model.RemnantSize;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class SchemasTest {
    public static List<String> violations(String name, byte[] json) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("schemas", name + ".schema.json")))
                .validate(new String(json, StandardCharsets.UTF_8), InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }

    public static void assertFits(String name, Record message) throws IOException {
        assertThat(violations(name, MessageJson.write(message))).isEmpty();
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleAndItsMessagesFitTheSchemas(Path example) throws IOException {
        byte[] json = Files.readAllBytes(example);
        OrderDocument document =
                OrderReader.read(json).withSearch(new SearchOptions("auto", 600, 1, 20_000L, Map.of()));

        JobOutput output =
                new NestJob(new Nester(TypeCache.forHeap(), 1), Machines::supplied, RemnantSize.DEFAULT).run(document);

        assertThat(violations("order", json)).isEmpty();
        assertThat(output.result().status()).isEqualTo(Status.COMPLETE);
        assertThat(output.result().warnings()).isEmpty();
        assertFits("result", output.result());
        assertFits("metrics", output.metrics().get(0));
        for (LayoutMessage layout : output.layouts()) {
            assertFits("layout", layout);
        }
    }

    @Test
    void filesMarksCutsZonesAndRemnantsFitTheSchemas() throws IOException {
        byte[] json = """
                {"orderId": "G", "guillotine": true, "search": {"maxEvaluations": 1000, "timeLimitSeconds": 600},
                 "parts": [{"id": "p", "priority": 2, "fillerQuantity": 1, "fillHoles": false, "minQuality": 1,
                            "shape": {"type": "svg", "units": "mm", "content": "<svg><rect width='9' height='9'/></svg>"}}],
                 "stock": [{"id": "s", "shape": {"type": "circle", "radius": 50},
                            "zones": [{"quality": 1, "shape": {"type": "circle", "radius": 9}}]}]}
                """.getBytes(StandardCharsets.UTF_8);
        JobOutput sawn = ShopFiles.nest(OrderReader.read(json));

        assertThat(violations("order", json)).isEmpty();
        assertThat(sawn.layouts().get(0).cutting().cuts()).isNotEmpty();
        assertThat(sawn.layouts().get(0).cutting().remnant().zones()).hasSize(1);
        for (JobOutput output : List.of(sawn, ShopFiles.nest(ShopFiles.order("laser", 2)))) {
            assertFits("result", output.result());
            assertFits("metrics", output.metrics().get(0));
            assertFits("layout", output.layouts().get(0));
        }
    }

    @Test
    void refusalsAndProgressFitTheSchemas() throws IOException {
        JobOutput failed = Fixtures.searchThrough(9);

        assertFits("result", failed.result());
        assertFits("metrics", failed.metrics().get(0));
        assertFits("result", ResultMessage.rejected("A", List.of(new ErrorMessage("spacing", "Expected a number."))));
        assertFits("progress", ProgressMessage.queued("A"));
        assertFits("progress", ProgressMessage.started("A"));
        assertFits(
                "progress", ProgressMessage.improved("A", Fixtures.secondAt(10).nesting(), 0.2));
    }

    @Test
    void theSchemasRefuseWhatIsWrong() throws IOException {
        String misspelt = Files.readString(examples().get(0)).replace("\"spacing\"", "\"spaceing\"");

        assertThat(violations("order", misspelt.getBytes(StandardCharsets.UTF_8)))
                .singleElement()
                .asString()
                .contains("spaceing");
        assertThat(violations("result", MessageJson.write(ResultMessage.rejected("A", List.of()))))
                .hasSize(1);
    }

    @Test
    void slitsFitTheSchemasAndCountAsCuts() throws IOException {
        byte[] json = """
                {"orderId": "S", "search": {"maxEvaluations": 100}, "stock": [{"id": "r", "shape": {"type": "roll", "width": 99}}],
                 "parts": [{"id": "p", "quantity": 2, "shape": {"type": "svg", "units": "mm", "content":
                  "<svg fill='none' stroke='black'><rect width='40' height='30'/><path d='M20 5V25'/></svg>"}}]}
                """.getBytes(StandardCharsets.UTF_8);

        JobOutput output = ShopFiles.nest(OrderReader.read(json));

        assertThat(output.layouts().get(0).cutting().parts().get(0).slits()).hasSize(1);
        assertThat(output.result().metrics().cutLength()).isEqualTo(2 * (140 + 20));
        assertThat(output.result().metrics().pierces()).isEqualTo(4);
        assertFits("result", output.result());
        assertFits("layout", output.layouts().get(0));
    }
}
