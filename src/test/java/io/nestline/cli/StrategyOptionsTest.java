package io.nestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.Figures;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrategyOptionsTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    private int run(Object... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed))
                .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    }

    private int nest(String... options) throws IOException {
        Path order = Files.writeString(folder.resolve("order.json"), """
                {"orderId": "A", "search": {"strategy": "ants", "maxEvaluations": 50, "parameters": {"beta": 2, "cacheSize": 0}},
                 "parts": [{"id": "disc", "quantity": 5, "shape": {"type": "circle", "radius": 10}}],
                 "stock": [{"id": "roll", "shape": {"type": "roll", "width": 50}}]}
                """);
        return run(Stream.concat(Stream.of("nest", order, "--out", folder, "--threads", 1), Stream.of(options))
                .toArray());
    }

    private Figures figures() throws IOException {
        return MessageJson.read(Files.readAllBytes(folder.resolve("result.json")), ResultMessage.class)
                .metrics();
    }

    @Test
    void optionsReplaceTheOrdersOwnOneByOne() throws IOException {
        assertThat(nest("--parameter", "rho=0.9")).isZero();
        assertThat(figures())
                .extracting(Figures::sequenceCacheHits, Figures::evaluations)
                .containsExactly(0L, 50L);
        assertThat(nest("--strategy", "tabu")).isZero();
        assertThat(figures().sequenceCacheHits()).isPositive();
        assertThat(nest("--strategy", "auto")).isZero();
        assertThat(figures().sequenceCacheHits()).isNull();
        assertThat(nest("--parameter", "rho=high")).isEqualTo(2);
        assertThat(printed.toString()).contains("search.parameters.rho", "\"high\"");
    }

    @Test
    void anExperimentPrintsItsTableOrSaysWhatItLacks() {
        assertThat(run("bench", "--experiment", "heights", "--time", 0.02, "--seeds", 1))
                .isZero();
        assertThat(printed.toString()).containsPattern("\\| ants \\| \\d{3} \\|");
        assertThat(run("bench", "--experiment", "strategies")).isEqualTo(2);
        assertThat(printed.toString()).contains("Name the orders");
    }
}
