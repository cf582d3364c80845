package io.nestline.cli.service;

import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Interruption;
import io.nestline.cli.terminal.Summary;
import io.nestline.output.Output;
import io.nestline.pipeline.delivery.FolderDelivery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "deliver",
        header = "Keeps a machine's folder supplied with its programs.",
        description =
                "Runs until it is stopped. Each layout whose order names the machine appears whole and once, and a file that is removed does not come back.",
        footer = "%nExample:%n  nestline deliver --kafka 127.0.0.1:9092 --machine laser --to /mnt/laser",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DeliverCommand implements Callable<Integer>, FolderDelivery.Listener {
    @Spec
    private CommandSpec spec;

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
    public Integer call() {
        if (!extension.matches("\\.?[A-Za-z0-9]{1,10}")) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--extension is \"" + extension + "\", but must be letters and digits, such as nc.");
        }
        var request = new FolderDelivery.Request(
                machine, folder, Set.copyOf(outputs), "." + extension.replace(".", ""), newOnly);
        try (FolderDelivery delivery = kafka.connect(spec.commandLine(), FolderDelivery::new)) {
            spec.commandLine()
                    .getErr()
                    .println(Summary.printable("Delivering the layouts for " + machine + " to " + folder + "."));
            return Interruption.guard(stopRequested -> {
                try {
                    delivery.run(request, stopRequested, this);
                    return ExitCode.COMPLETE;
                } catch (IOException problem) {
                    return InputFiles.refuse(spec.commandLine().getErr(), "write to", folder, problem);
                }
            });
        }
    }

    @Override
    public void delivered(String fileName) {
        spec.commandLine().getOut().println(fileName);
    }

    @Override
    public void trouble(String message) {
        spec.commandLine().getErr().println(Summary.printable("nestline: " + message));
    }

    @Override
    public void withdrawn(String fileName) {
        spec.commandLine().getErr().println("Removed " + fileName + ", as its layout is withdrawn.");
    }
}
