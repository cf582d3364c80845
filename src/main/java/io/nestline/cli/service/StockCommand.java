package io.nestline.cli.service;

import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.model.Units;
import io.nestline.pipeline.PipelineException;
import io.nestline.pipeline.client.CommandClient;
import io.nestline.reading.InventoryReader;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "stock",
        header = "Loads a stock list into a running pipeline's inventory.",
        description = "Each row sets the entry of its id, and other entries stay. If a row is bad, nothing is sent.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class StockCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "CSV or xlsx, with length, width, quantity, material, thickness, price and id.")
    private Path file;

    @Option(
            names = "--units",
            paramLabel = "U",
            description = "mm, cm, m or in: of sizes that name none (default: mm).")
    private String units = "mm";

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Units sizes = Units.of(units)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), "--units is \"" + units + "\", but must be mm, cm, m or in."));
        try {
            byte[] bytes = InputFiles.read(file, OrderReader.MOST_BYTES);
            if (bytes.length > OrderReader.MOST_BYTES) {
                throw new IOException("it is over 16 MiB");
            }
            InventoryReader.Listed list = InventoryReader.ofList(file.toString(), bytes, sizes);
            list.warnings().forEach(warning -> err.println(Summary.printable("warning: " + warning)));
            return load(list.entries());
        } catch (IOException problem) {
            return InputFiles.refuse(err, "read", file, problem);
        } catch (InvalidOrderException refusal) {
            err.println("nestline: the stock list is refused, and nothing is stored:");
            Summary.printErrors(err, refusal.errors());
            return ExitCode.BAD_INPUT;
        }
    }

    private int load(List<StockMessage> entries) {
        try (CommandClient client = kafka.connect(spec.commandLine(), CommandClient::new)) {
            List<ReplyMessage> replies =
                    client.send(entries.stream().map(CommandMessage::of).toList(), PATIENCE);
            if (replies.size() < entries.size()) {
                throw new PipelineException(
                        "Kafka has the list, but intake has not replied. It is stored once intake runs.");
            }
            List<ReplyMessage> refused = replies.stream()
                    .filter(reply -> reply.verdict() != ReplyMessage.Verdict.ACCEPTED)
                    .toList();
            refused.forEach(
                    reply -> spec.commandLine().getErr().println(Summary.printable("nestline: " + reply.detail())));
            spec.commandLine()
                    .getOut()
                    .println("Stored " + (replies.size() - refused.size()) + " of " + entries.size() + " entries.");
            return refused.isEmpty() ? ExitCode.COMPLETE : ExitCode.BAD_INPUT;
        }
    }
}
