package io.nestline.cli.service;

import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.job.files.SafeFileName;
import io.nestline.message.Status;
import io.nestline.pipeline.client.DeadLetters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "dead-letters",
        header = "Lists the orders that were refused or failed, and sends them again.",
        description =
                "Prints a line for each: time, status, order id and reason. A replay cuts nothing twice, as intake drops an order that has been nested since.",
        sortOptions = false)
public final class DeadLettersCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Option(names = "--id", paramLabel = "ORDER_ID", description = "Only this order. May be repeated.")
    private List<String> ids = List.of();

    @Option(names = "--hours", paramLabel = "N", description = "Only those of the last N hours (default: 168, a week).")
    private int hours = 168;

    @Option(names = "--replay", description = "Send those that failed again; with --id, rejected ones too.")
    private boolean replay;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Save each order as received, to be mended and submitted.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        if (hours < 1) {
            throw new ParameterException(spec.commandLine(), "--hours is " + hours + ", but must be at least 1.");
        }
        try (DeadLetters letters = kafka.connect(spec.commandLine(), DeadLetters::new)) {
            letters.forEach(Instant.now().minus(Duration.ofHours(hours)), letter -> {
                if (ids.isEmpty() || ids.contains(letter.orderId())) {
                    handle(letters, letter);
                }
            });
            return ExitCode.COMPLETE;
        } catch (UncheckedIOException e) {
            return InputFiles.refuse(
                    spec.commandLine().getErr(),
                    "write to",
                    Objects.requireNonNull(folder),
                    Objects.requireNonNull(e.getCause()));
        }
    }

    private void handle(DeadLetters letters, DeadLetters.Letter letter) {
        String name = letter.orderId().isEmpty() ? letter.source() : letter.orderId();
        spec.commandLine()
                .getOut()
                .println(
                        Summary.printable(letter.at() + "  " + letter.status() + "  " + name + "  " + letter.reason()));
        letter.order().ifPresent(order -> {
            if (folder != null) {
                save(folder, name + " " + letter.source().replace(':', '-'), order);
            }
            if (replay
                    && !letter.isConflict()
                    && (!ids.isEmpty() || letter.status().equals(Status.FAILED.toString()))) {
                letters.replay(letter);
                spec.commandLine().getErr().println(Summary.printable("Sent " + name + " again."));
            }
        });
    }

    private static void save(Path folder, String name, byte[] order) {
        try {
            Files.write(Files.createDirectories(folder).resolve(SafeFileName.of(name) + ".json"), order);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
