package io.nestline.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged program in a process of its own, started through the launcher under an ASCII locale. */
final class Program implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);
    static final Path LAUNCHER = Path.of("nestline").toAbsolutePath();

    private final Process process;
    private final Path out;
    private final Path err;
    private int httpPort;

    Program(Path folder, Object... command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        var builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "POSIX");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1");
        process = builder.start();
    }

    static Program nestline(Path folder, Object... arguments) throws IOException {
        return new Program(
                folder, Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments)).toArray());
    }

    static Program serve(Path folder, Object... options) throws IOException {
        int port = Ports.free();
        var arguments = new ArrayList<Object>(List.of("serve", "--port", port, "--threads", 1));
        arguments.addAll(List.of(options));
        Program program = nestline(folder, arguments.toArray());
        program.httpPort = port;
        return program;
    }

    void awaitReadiness(int httpStatus) {
        var client = HttpClient.newHttpClient();
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + httpPort + "/q/health/ready"))
                .build();
        await().atMost(PATIENCE)
                .failFast(() -> assertThat(process.isAlive()).as(err()).isTrue())
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> client.send(request, HttpResponse.BodyHandlers.discarding())
                                .statusCode()
                        == httpStatus);
    }

    int exitCode() throws InterruptedException, IOException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(err())
                .isTrue();
        return process.exitValue();
    }

    /** Waits for the end, and checks the exit code. */
    Program endsWith(int exitCode) throws InterruptedException, IOException {
        assertThat(exitCode()).as(out() + err()).isEqualTo(exitCode);
        return this;
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }

    /** SIGTERM. */
    void terminate() throws InterruptedException, IOException {
        process.destroy();
        exitCode();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
