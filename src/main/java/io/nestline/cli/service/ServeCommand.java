package io.nestline.cli.service;

import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.pipeline.Role;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.service.Service;
import io.nestline.settings.LocalSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        header = "Runs the pipeline until it is stopped.",
        description =
                "Without --kafka or the setting kafka.bootstrap.servers, it runs a Kafka broker of its own on 127.0.0.1. An order that is being nested when it"
                        + " stops is nested again after the next start.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ServeCommand extends TerminalCommand {

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = OptionTypes.Port.class,
            description = "HTTP port, for the page, the API and /q/health (default: 8080).")
    private @Nullable Integer port;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            converter = OptionTypes.KafkaAddress.class,
            description = "Use this cluster, not the embedded broker. Commas separate several brokers.")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            defaultValue = "9092",
            converter = OptionTypes.Port.class,
            description = "Port of the embedded broker (default: ${DEFAULT-VALUE}).")
    private int kafkaPort;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "nestline-data",
            description = "Where the embedded broker keeps its data (default: ${DEFAULT-VALUE}).")
    private Path data;

    @Option(
            names = "--roles",
            paramLabel = "LIST",
            description =
                    "The services to run, out of intake, worker and web (default: all). short-worker and long-worker are the worker's two lanes.")
    private @Nullable String roles;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = OptionTypes.Threads.class,
            description = "Search threads (default: one for each core).")
    private @Nullable Integer threads;

    @Option(
            names = "--topic-prefix",
            paramLabel = "NAME",
            converter = OptionTypes.TopicPrefix.class,
            description = "What the topics' names begin with (default: nesting).")
    private @Nullable Topics topics;

    @Override
    protected int run() {
        String cluster =
                kafka == null ? LocalSettings.get(Service.BOOTSTRAP_SERVERS).orElse(null) : kafka;
        if (cluster == null && port != null && port == kafkaPort) {
            throw new BadUsage("--port and --kafka-port are both " + port + ". Give each its own.");
        }
        Service service = cluster == null ? Service.onEmbeddedBroker(kafkaPort, data) : Service.onCluster(cluster);
        if (roles != null) {
            try {
                service.roles(Role.parse(roles));
            } catch (IllegalArgumentException e) {
                throw new BadUsage("--roles: " + e.getMessage());
            }
        }
        if (port != null) {
            service.httpPort(port);
        }
        if (threads != null) {
            service.threads(threads);
        }
        if (topics != null) {
            service.topics(topics);
        }
        return service.run();
    }
}
