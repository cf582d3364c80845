package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.files.ResultFiles;
import io.nestline.job.files.SafeFileName;
import io.nestline.job.result.JobOutput;
import io.nestline.machine.Machines;
import io.nestline.output.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFilesTest {
    @Test
    void plainIdsAreTheirOwnNames() {
        assertThat(SafeFileName.of("A-1001.2 rev_b-1")).isEqualTo("A-1001.2 rev_b-1");
    }

    @Test
    void otherIdsGetSafeNamesOfTheirOwn() {
        Stream<String> ids = Stream.of(
                "../x",
                "..",
                ".",
                "/x",
                "a/b",
                "a\\b",
                "a:b",
                "a_b",
                "-rf",
                "NUL",
                "é",
                "è",
                "a\n",
                "x".repeat(200),
                "x".repeat(201));

        assertThat(ids.map(SafeFileName::of))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("\\w[\\w~-]{0,80}"))
                .doesNotContain("NUL");
    }

    @Test
    void leavesOnlyThisRunsDrawingsOfTheOrder(@TempDir Path directory) throws IOException {
        JobOutput output = Fixtures.searchThrough(10);
        Files.writeString(
                directory.resolve(SafeFileName.of("A/1-2") + ".svg"),
                output.layouts().get(0).file(Output.SVG));
        Files.writeString(directory.resolve("B-2.svg"), "another order");

        ResultFiles.write(directory, output.result(), output.layouts(), Machines::supplied);

        assertThat(directory.toFile().list())
                .containsExactlyInAnyOrder("result.json", SafeFileName.of("A/1-1") + ".svg", "B-2.svg");
    }
}
