package io.nestline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs another program to its end. */
public final class OutsideTool {
    private OutsideTool() {}

    /** All that it printed. It must exit with 0. */
    public static String run(Path folder, Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "tool", ".log");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(15, TimeUnit.MINUTES);
            String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertThat(ended && process.exitValue() == 0)
                    .as(printed.substring(Math.max(0, printed.length() - 6000)))
                    .isTrue();
            return printed;
        } finally {
            process.destroyForcibly();
        }
    }
}
