package io.nestline.pipeline;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;

/** Sets up and runs the pipeline in this process. A process can do so once. */
public final class Service {
    /** Quarkus makes the {@link Application} itself, from its class, so the task cannot be handed to a constructor. */
    private static final AtomicReference<Callable<Integer>> TASK = new AtomicReference<>(() -> 0);

    private final Map<String, String> settings = new HashMap<>();

    private Service(String kafkaAddress) {
        settings.put("kafka.bootstrap.servers", kafkaAddress);
    }

    public static Service onCluster(String kafkaAddress) {
        return new Service(kafkaAddress);
    }

    /** The broker's data is deleted at the end. */
    public static Service onTemporaryBroker(int port) {
        return new Service(Ports.LOOPBACK + ":" + port).set("nestline.broker-port", port);
    }

    public static Service onEmbeddedBroker(int port, Path dataFolder) {
        return onTemporaryBroker(port)
                // In a setting, a bare $ would begin an expression.
                .set("nestline.broker-data", dataFolder.toString().replace("$", "\\$"))
                // Under the same name, a restart ends at once any transaction that a crash left open.
                .set("nestline.instance", "embedded");
    }

    public Service topics(Topics topics) {
        return set("nestline.topic-prefix", topics.prefix());
    }

    public Service httpPort(int port) {
        return set("quarkus.http.port", port);
    }

    public Service threads(int threads) {
        return set("nestline.threads", threads);
    }

    /** Logs only warnings and errors. */
    public Service quiet() {
        return set("quarkus.log.category.\"io.nestline\".level", "WARN");
    }

    /** Runs until the process is told to stop, and returns the exit code. */
    public int run() {
        return runDuring(() -> {
            var config = ConfigProvider.getConfig();
            Logger.getLogger(Service.class)
                    .infof(
                            "Taking orders from %s.orders on Kafka at %s. Health: http://%s:%s/q/health",
                            config.getValue("nestline.topic-prefix", String.class),
                            config.getValue("kafka.bootstrap.servers", String.class),
                            config.getValue("quarkus.http.host", String.class),
                            config.getValue("quarkus.http.port", String.class));
            Quarkus.waitForExit();
            return 0;
        });
    }

    /** Starts, calls the task, stops, and returns the task's exit code. */
    public int runDuring(Callable<Integer> task) {
        settings.forEach(System::setProperty);
        TASK.set(task);
        var exitCode = new AtomicInteger();
        var failure = new AtomicReference<Throwable>();
        Quarkus.run(Application.class, (code, thrown) -> {
            exitCode.set(code);
            failure.set(thrown);
        });
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw Causes.find(thrown, PipelineException.class)
                    .orElseGet(
                            () -> new PipelineException("The service stopped: " + Causes.rootMessage(thrown), thrown));
        }
        return exitCode.get();
    }

    private Service set(String name, Object value) {
        settings.put(name, value.toString());
        return this;
    }

    /** Public for Quarkus alone. */
    public static final class Application implements QuarkusApplication {
        @Override
        public int run(String... arguments) throws Exception {
            return Objects.requireNonNull(TASK.get()).call();
        }
    }
}
