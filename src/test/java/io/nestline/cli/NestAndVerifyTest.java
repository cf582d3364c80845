package io.nestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.nestline.cli.local.NestCommand;
import io.nestline.cli.local.VerifyCommand;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class NestAndVerifyTest {
    private static final String ORDER = """
            {"orderId": "A", "spacing": 1,
             "parts": [{"id": "tab", "quantity": 5, "shape": {"type": "polygon", "outer": [[0, 0], [60, 0, 1], [60, 30], [0, 30]]}},
                       {"id": "disc", "shape": {"type": "circle", "radius": 20}}],
             "stock": [{"id": "sheet", "shape": {"type": "rectangle", "width": 300, "height": 100}}]}
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path directory;

    private int run(Object command, String... arguments) {
        return new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }

    private String file(String name) {
        return directory.resolve(name).toString();
    }

    private int nest(String order) throws IOException {
        Files.writeString(directory.resolve("order.json"), order);
        return run(
                new NestCommand(),
                file("order.json"),
                "--out",
                file("out"),
                "--max-evaluations",
                "5000",
                "--threads",
                "1",
                "--time",
                "600");
    }

    private int verify() {
        return run(new VerifyCommand(), file("order.json"), file("out/result.json"));
    }

    @Test
    void writesAResultThatVerifiesAgainstItsOwnOrderOnly() throws IOException {
        assertThat(nest(ORDER)).isZero();
        assertThat(directory.resolve("out").toFile().list()).containsExactlyInAnyOrder("result.json", "A-1.svg");
        assertThat(verify()).isZero();

        Files.writeString(directory.resolve("order.json"), ORDER.replace("\"spacing\": 1", "\"spacing\": 30"));
        assertThat(verify()).isEqualTo(1);
        assertThat(out.toString()).contains("A: complete, 6 parts", "no faults", "closer than the spacing of 30");
    }

    @Test
    void aSearchGoesOnFromAnEarlierResult() throws IOException {
        nest(ORDER);
        String[] brief = {file("order.json"), "--max-evaluations=1", "--threads=1", "--time=600"};
        run(new NestCommand(), with(brief, "--out", file("afresh")));

        assertThat(run(new NestCommand(), with(brief, "--out", file("on"), "--start", file("out/result.json"))))
                .isZero();
        assertThat(usedLength("on"))
                .isLessThanOrEqualTo(usedLength("out") + 1e-9)
                .isLessThan(usedLength("afresh"));

        assertThat(run(new NestCommand(), with(brief, "--start", file("order.json"))))
                .isEqualTo(2);
        assertThat(run(new NestCommand(), with(brief, "--start", file("none.json"))))
                .isEqualTo(2);
        assertThat(err.toString()).contains("order.json. It has no layouts", "none.json: no such file");
    }

    @Test
    void partsAreAddedToASheetOfAnEarlierResult() throws IOException {
        String twoSheets = ORDER.replace("\"id\": \"sheet\"", "\"id\": \"sheet\", \"quantity\": 2");
        nest(twoSheets);
        Files.writeString(directory.resolve("more.json"), twoSheets.replace("\"quantity\": 5", "\"quantity\": 7"));
        String[] more = {file("more.json"), "--max-evaluations=5000", "--threads=1", "--time=600", "--out", file("more")
        };

        assertThat(run(new NestCommand(), with(more, "--fixed", file("out/result.json"), "--fixed-are-cut")))
                .isZero();

        JsonNode order = json("more/nested-order.json");
        assertThat(order.path("stock"))
                .extracting(entry -> entry.path("quantity").asInt())
                .containsExactly(1, 1);
        assertThat(order.at("/stock/1/fixed"))
                .hasSize(6)
                .allMatch(fixed -> fixed.path("cut").asBoolean());
        assertThat(places("more")).hasSize(8).containsAll(places("out"));
        assertThat(run(new VerifyCommand(), file("more/nested-order.json"), file("more/result.json")))
                .isZero();

        assertThat(run(new NestCommand(), with(more, "--fixed", file("out/result.json:2"))))
                .isEqualTo(2);
        assertThat(run(new NestCommand(), with(more, "--fixed", file("out/result.json:1"), "--sheet", "400x400")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("names layout 2", "has 1 to 1", "\"sheet\", which this order lacks");
    }

    @Test
    void partsThatWereCutStayCutWhenTheirSheetIsAddedToAgain() throws IOException {
        nest(ORDER);
        Files.writeString(directory.resolve("more.json"), ORDER.replace("\"quantity\": 5", "\"quantity\": 7"));
        String[] budget = {"--max-evaluations=5000", "--threads=1", "--time=600"};
        String[] second = {
            file("more.json"), "--fixed", file("out/result.json"), "--fixed-are-cut", "--out", file("more")
        };
        String[] third = {file("more/nested-order.json"), "--fixed", file("more/result.json"), "--out", file("again")};

        assertThat(run(new NestCommand(), with(budget, second))).isZero();
        assertThat(run(new NestCommand(), with(budget, third))).isZero();

        assertThat(json("again/nested-order.json").at("/stock/1/fixed"))
                .hasSize(8)
                .filteredOn(fixed -> fixed.path("cut").asBoolean())
                .containsExactlyInAnyOrderElementsOf(
                        json("more/nested-order.json").at("/stock/1/fixed"));
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(directory.resolve(name).toFile());
    }

    private List<String> places(String folder) throws IOException {
        return json(folder + "/result.json")
                .at("/layouts/0/placements")
                .valueStream()
                .map(placement -> placement.path("x") + " " + placement.path("y") + " " + placement.path("rotation"))
                .toList();
    }

    private static String[] with(String[] arguments, String... more) {
        return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray(String[]::new);
    }

    private double usedLength(String folder) throws IOException {
        return MessageJson.read(Files.readAllBytes(directory.resolve(folder + "/result.json")), ResultMessage.class)
                .layouts()
                .get(0)
                .usedLength();
    }

    @Test
    void aPartThatIsTooLargeMakesTheResultPartial() throws IOException {
        assertThat(nest(ORDER.replace("\"radius\": 20", "\"radius\": 70"))).isEqualTo(3);
        assertThat(out.toString()).contains("5 parts", "unplaced: 1 x disc", "140");
        assertThat(verify()).isZero();
    }

    @Test
    void aRejectedOrderGetsItsErrorsAndNoTrace() throws IOException {
        assertThat(nest(ORDER.replace("\"quantity\": 5", "\"quantity\": -5"))).isEqualTo(2);
        assertThat(err.toString()).contains("parts[0].quantity", "-5").doesNotContain("Exception");
        assertThat(directory.resolve("out/result.json")).content().contains("rejected");
    }

    @Test
    void badFilesAndOptionsAreBadInput() throws IOException {
        Files.writeString(directory.resolve("order.json"), ORDER);

        assertThat(run(new NestCommand(), file("none.json"), "--out", file("out")))
                .isEqualTo(2);
        assertThat(run(new NestCommand(), file("order.json"), "--out", file("order.json")))
                .isEqualTo(2);
        assertThat(run(new NestCommand(), file("order.json"), "--out", file("out"), "--time", "NaN"))
                .isEqualTo(2);
        assertThat(run(new VerifyCommand(), file("order.json"), file("order.json")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("no such file", "in the way", "--time is NaN", "is not a result");
    }
}
