package io.nestline.pipeline;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.CommonClientConfigs;
import org.eclipse.microprofile.config.Config;

/** The settings as Quarkus will see them, for what has to be known before it starts, or without it. */
public final class LocalSettings {
    private static final String KAFKA = "kafka.";

    private final Config config = new SmallRyeConfigBuilder()
            .addDefaultSources()
            .addDefaultInterceptors()
            .build();

    public Optional<String> get(String name) {
        return config.getOptionalValue(name, String.class);
    }

    /** The Kafka client settings that say how to reach a cluster and log in, at this address. */
    public Map<String, Object> connection(String address) {
        Map<String, Object> connection = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(KAFKA)) {
                get(name).ifPresent(value -> connection.put(name.substring(KAFKA.length()), value));
            }
        }
        connection.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, address);
        return connection;
    }
}
