package io.nestline.pipeline.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.output.FileContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stops after each step of a delivery, as a crash would. */
class MachineFolderTest {
    @TempDir
    Path path;

    private List<String> restart() throws IOException {
        try (MachineFolder folder = new MachineFolder(path, "topic")) {
            return folder.recover();
        }
    }

    @Test
    void filesThatWereWrittenBeforeThePositionAreDroppedToBeMadeAgain() throws IOException {
        try (MachineFolder folder = new MachineFolder(path, "topic")) {
            folder.stage(0, 7, "layout", Map.of("A-1.ngc", FileContent.of("half")));
        }

        assertThat(restart()).isEmpty();
        assertThat(path.toFile().list()).containsExactly(".nestline");
    }

    @Test
    void filesWhosePositionWasStoredAreDeliveredOnce() throws IOException {
        try (MachineFolder folder = new MachineFolder(path, "topic")) {
            folder.stage(0, 7, "layout", Map.of("A-1.ngc", FileContent.of("whole")));
            folder.advance(Map.of(0, 8L));
        }

        assertThat(restart()).containsExactly("A-1.ngc");
        assertThat(path.resolve("A-1.ngc")).hasContent("whole");
        Files.delete(path.resolve("A-1.ngc"));
        assertThat(restart()).isEmpty();
    }

    @Test
    void aFileThatStillWaitsIsNotReplaced() throws IOException {
        try (MachineFolder folder = new MachineFolder(path, "topic")) {
            folder.deliver(0, 1, "layout", Map.of("A-1.ngc", FileContent.of("first")));

            assertThat(folder.deliver(0, 2, "layout", Map.of("A-1.ngc", FileContent.of("second"))))
                    .containsExactly("A-1 (2).ngc");
            assertThat(path.resolve("A-1.ngc")).hasContent("first");
        }
    }
}
