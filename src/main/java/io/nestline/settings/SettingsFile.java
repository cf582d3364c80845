package io.nestline.settings;

import io.nestline.text.DecodedText;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Reads {@code config/application.properties} as editors save it. SmallRye takes a byte-order mark for part of a key. */
public final class SettingsFile implements ConfigSourceFactory {
    private static final Path FILE = Path.of("config", "application.properties");

    /** SmallRye's own for this file. */
    private static final int ORDINAL = 260;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        if (!Files.isRegularFile(FILE)) {
            return List.of();
        }
        try {
            Properties settings = new Properties();
            settings.load(
                    new StringReader(DecodedText.of(Files.readAllBytes(FILE)).text()));
            return List.of(new PropertiesConfigSource(settings, FILE.toString(), ORDINAL));
        } catch (IOException problem) {
            throw new IllegalArgumentException(
                    "The settings in " + FILE + " cannot be read: " + problem.getMessage(), problem);
        }
    }
}
