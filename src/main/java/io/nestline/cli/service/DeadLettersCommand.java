package io.nestline.cli.service;

import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.job.files.SafeFileName;
import io.nestline.message.Status;
import io.nestline.pipeline.client.DeadLetters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dead-letters",
        header = "Lists the orders that were refused or failed, and sends them again.",
        description =
                "Prints a line for each: time, status, order id and reason. A replay cuts nothing twice, as intake drops an order that has been nested since.",
        sortOptions = false)
public final class DeadLettersCommand extends TerminalCommand {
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
    protected int run() {
        if (hours < 1) {
            throw new BadUsage("--hours", hours, "at least 1");
        }
        try (DeadLetters letters = kafka.connect(DeadLetters::new)) {
            letters.forEach(Instant.now().minus(Duration.ofHours(hours)), letter -> {
                if (ids.isEmpty() || ids.contains(letter.orderId())) {
                    handle(letters, letter);
                }
            });
            return ExitCode.COMPLETE;
        }
    }

    private void handle(DeadLetters letters, DeadLetters.Letter letter) {
        String name = letter.orderId().isEmpty() ? letter.source() : letter.orderId();
        print(letter.at() + "  " + letter.status() + "  " + name + "  " + letter.reason());
        letter.order().ifPresent(order -> {
            Path target = folder;
            if (target != null) {
                Path file = target.resolve(
                        SafeFileName.of(name + " " + letter.source().replace(':', '-')) + ".json");
                InputFiles.attempt("write to", target, () -> Files.createDirectories(target));
                InputFiles.attempt("write to", target, () -> Files.write(file, order));
            }
            if (replay
                    && !letter.isConflict()
                    && (!ids.isEmpty() || letter.status().equals(Status.FAILED.toString()))) {
                letters.replay(letter);
                remark("Sent " + name + " again.");
            }
        });
    }
}
