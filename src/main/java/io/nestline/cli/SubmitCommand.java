package io.nestline.cli;

import io.nestline.pipeline.OrderClient;
import io.nestline.pipeline.Topics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "submit",
        header = "Sends orders to a running pipeline.",
        description = "All are checked first, and if one is bad, none is sent.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SubmitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ORDER", arity = "1..*", description = "Order files (JSON).")
    private List<Path> files;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            required = true,
            converter = OptionTypes.KafkaAddress.class,
            description = "The pipeline's broker, such as 127.0.0.1:9092.")
    private String kafka;

    @Option(names = "--wait", description = "Wait for the results, and print them.")
    private boolean waits;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Save each result and its drawings in DIR/<orderId>/. Implies --wait.")
    private @Nullable Path out;

    @Option(
            names = "--timeout",
            paramLabel = "S",
            converter = OptionTypes.Seconds.class,
            description = "Stop waiting after S seconds (default: never). Implies --wait.")
    private @Nullable Integer timeout;

    @Option(
            names = "--topic-prefix",
            paramLabel = "NAME",
            defaultValue = "${env:NESTLINE_TOPIC_PREFIX:-nesting}",
            converter = OptionTypes.TopicPrefix.class,
            description = "What the topics' names begin with (default: ${DEFAULT-VALUE}).")
    private Topics topics;

    @Override
    public Integer call() {
        var shipment = new Shipment(spec.commandLine(), out);
        files.forEach(shipment::add);
        if (!shipment.prepare()) {
            return ExitCode.BAD_INPUT;
        }
        // Kafka's logging is wired to Quarkus, which this command does not start.
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        try (var client = new OrderClient(kafka, topics)) {
            if (waits || out != null || timeout != null) {
                return shipment.sendAndWait(client, timeout == null ? null : Duration.ofSeconds(timeout));
            }
            shipment.send(client);
            return ExitCode.COMPLETE;
        }
    }
}
