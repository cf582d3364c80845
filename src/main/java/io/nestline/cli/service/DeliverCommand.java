package io.nestline.cli.service;

import io.nestline.cli.terminal.BadInput;
import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.Interruption;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.output.Output;
import io.nestline.pipeline.delivery.FolderDelivery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "deliver",
        header = "Keeps a machine's folder supplied with its programs.",
        description =
                "Runs until it is stopped. Each layout whose order names the machine appears whole and once, and a file that is removed does not come back.",
        footer = "%nExample:%n  nestline deliver --kafka 127.0.0.1:9092 --machine laser --to /mnt/laser",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DeliverCommand extends TerminalCommand implements FolderDelivery.Listener {
    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Option(names = "--machine", paramLabel = "NAME", required = true, description = "As the orders name it.")
    private String machine;

    @Option(names = "--to", paramLabel = "DIR", required = true, description = "The machine's folder; made if missing.")
    private Path folder;

    @Option(
            names = "--outputs",
            paramLabel = "LIST",
            split = ",",
            defaultValue = "gcode",
            description = "Of ${COMPLETION-CANDIDATES} (default: gcode).")
    private List<Output> outputs;

    @Option(
            names = "--extension",
            paramLabel = "EXT",
            defaultValue = "ngc",
            description = "Of the G-code files (default: ngc).")
    private String extension;

    @Option(names = "--new-only", description = "At the first start for this folder, pass over the layouts so far.")
    private boolean newOnly;

    @Override
    protected int run() {
        if (!extension.matches("\\.?[A-Za-z0-9]{1,10}")) {
            throw new BadUsage("--extension", extension, "letters and digits, such as nc");
        }
        var request = new FolderDelivery.Request(
                machine, folder, Set.copyOf(outputs), "." + extension.replace(".", ""), newOnly);
        try (FolderDelivery delivery = kafka.connect(FolderDelivery::new)) {
            remark("Delivering the layouts for " + machine + " to " + folder + ".");
            return Interruption.guard(stopRequested -> {
                try {
                    delivery.run(request, stopRequested, this);
                    return ExitCode.COMPLETE;
                } catch (IOException problem) {
                    return new BadInput("write to", folder, problem).report(err());
                }
            });
        }
    }

    @Override
    public void delivered(String fileName) {
        out().println(fileName);
    }

    @Override
    public void trouble(String message) {
        remark("nestline: " + message);
    }

    @Override
    public void withdrawn(String fileName) {
        err().println("Removed " + fileName + ", as its layout is withdrawn.");
    }
}
