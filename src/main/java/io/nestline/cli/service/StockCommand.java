package io.nestline.cli.service;

import io.nestline.cli.terminal.BadInput;
import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.TerminalCommand;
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
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stock",
        header = "Loads a stock list into a running pipeline's inventory.",
        description = "Each row sets the entry of its id, and other entries stay. If a row is bad, nothing is sent.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class StockCommand extends TerminalCommand {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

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
    protected int run() {
        Units sizes = Units.of(units).orElseThrow(() -> new BadUsage("--units", units, "mm, cm, m or in"));
        try {
            byte[] bytes = InputFiles.read(file, OrderReader.MOST_BYTES);
            if (bytes.length > OrderReader.MOST_BYTES) {
                throw new IOException("it is over 16 MiB");
            }
            InventoryReader.Listed list = InventoryReader.ofList(file.toString(), bytes, sizes);
            list.warnings().forEach(warning -> remark("warning: " + warning));
            return load(list.entries());
        } catch (IOException problem) {
            throw new BadInput("read", file, problem);
        } catch (InvalidOrderException refusal) {
            throw new BadInput("the stock list is refused, and nothing is stored:", refusal.errors());
        }
    }

    private int load(List<StockMessage> entries) {
        try (CommandClient client = kafka.connect(CommandClient::new)) {
            List<ReplyMessage> replies =
                    client.send(entries.stream().map(CommandMessage::of).toList(), PATIENCE);
            if (replies.size() < entries.size()) {
                throw new PipelineException(
                        "Kafka has the list, but intake has not replied. It is stored once intake runs.");
            }
            List<ReplyMessage> refused = replies.stream()
                    .filter(reply -> reply.verdict() != ReplyMessage.Verdict.ACCEPTED)
                    .toList();
            refused.forEach(reply -> remark("nestline: " + reply.detail()));
            out().println("Stored " + (replies.size() - refused.size()) + " of " + entries.size() + " entries.");
            return refused.isEmpty() ? ExitCode.COMPLETE : ExitCode.BAD_INPUT;
        }
    }
}
