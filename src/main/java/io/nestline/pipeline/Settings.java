package io.nestline.pipeline;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** The {@code nestline.*} settings. Their defaults are in {@code application.properties}. */
@ConfigMapping(prefix = "nestline")
public interface Settings {
    String topicPrefix();

    /** Of each topic that has to be created. */
    int partitions();

    /** Of each topic that has to be created; -1 takes the cluster's default. */
    short replication();

    /** Tells this process's transactions from those of the other workers. */
    String instance();

    /** Of the search; all cores if absent. */
    OptionalInt threads();

    /** If present, the embedded broker runs on this port. */
    OptionalInt brokerPort();

    /** Where the embedded broker keeps its data; a temporary folder if absent. */
    Optional<Path> brokerData();
}
