package io.nestline.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Order;
import io.nestline.model.Saw;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SawOptionsTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    Path directory;

    private Path file(String fields) throws IOException {
        return Files.writeString(directory.resolve("order.json"), """
                {"orderId": "A", %s "search": {"maxEvaluations": 1000, "timeLimitSeconds": 600},
                 "parts": [{"id": "door", "rotations": [0], "shape": {"type": "rectangle", "width": 50, "height": 100}}],
                 "stock": [{"id": "board", "shape": {"type": "rectangle", "width": 300, "height": 100}}]}
                """.formatted(fields));
    }

    private Order order(String fields, String... flags) throws IOException {
        OrderOptions options = new OrderOptions();
        CommandLine command = new CommandLine(options);
        command.parseArgs(flags);
        return OrderReader.read(options.bundle(List.of(file(fields))).json()).order();
    }

    private int nest(String flag) throws IOException {
        return new CommandLine(new NestCommand())
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed))
                .execute(file("").toString(), "--out", directory.resolve("out").toString(), "--threads=1", flag);
    }

    @Test
    void eachFlagImpliesGuillotine() throws IOException {
        assertThat(order("").guillotine()).isFalse();
        for (String flag : List.of("--guillotine", "--stages=2", "--first-cut=any", "--trim")) {
            assertThat(order("", flag).guillotine()).as(flag).isTrue();
        }
    }

    @Test
    void aFlagReplacesOnlyItsOwnField() throws IOException {
        String own = "\"guillotine\": true, \"saw\": {\"stages\": 3, \"firstCut\": \"x\"},";

        assertThat(order(own, "--guillotine").saw()).isEqualTo(new Saw(3, Saw.FirstCut.X, false));
        assertThat(order(own, "--stages=2").saw()).isEqualTo(new Saw(2, Saw.FirstCut.X, false));
        assertThat(order(own, "--first-cut=y", "--trim").saw()).isEqualTo(new Saw(3, Saw.FirstCut.Y, true));
    }

    @Test
    void theSummaryGivesTheLengthSawn() throws IOException {
        assertThat(nest("--guillotine")).isZero();
        assertThat(printed.toString()).contains("100.00 mm sawn in 1 cut,");
    }

    @Test
    void aWrongValueIsBadInput() throws IOException {
        assertThat(nest("--stages=1")).isEqualTo(2);
        assertThat(printed.toString()).contains("saw.stages", "found 1");
    }
}
