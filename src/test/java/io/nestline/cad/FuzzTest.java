package io.nestline.cad;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.OutsideTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A brief, seeded run of Jazzer on each reader; -Dfuzz.runs and -Dfuzz.seed make a longer or another one. */
@Tag("outside-tools")
class FuzzTest {
    @ParameterizedTest
    @CsvSource({"DXF, bracket.dxf", "SVG, gasket.svg"})
    void findsOnlyClearRefusals(String format, String example, @TempDir Path folder) throws Exception {
        int runs = Integer.getInteger("fuzz.runs", 15_000);
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        Files.copy(Path.of("examples/drawings", example), corpus.resolve("example"));
        Files.copy(
                Path.of("src/test/resources/fuzz/curves." + format.toLowerCase(Locale.ROOT)), corpus.resolve("curves"));

        String printed = OutsideTool.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx512m",
                "-Dformat=" + format,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + DrawingFuzzer.class.getName(),
                "--instrumentation_includes=io.nestline.cad.**",
                "--custom_hook_includes=io.nestline.cad.**",
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + runs,
                "-timeout=60",
                corpus);

        assertThat(printed).contains("Done " + runs + " runs");
    }
}
