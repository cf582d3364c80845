package io.nestline.toolpath;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;

/** The machine profiles in the settings, each a set of {@code nestline.machines.NAME.KEY} entries. */
public final class Machines {
    /** The profile of an order that names no machine. */
    public static final String DEFAULT = "laser";

    private static final String PREFIX = "nestline.machines.";
    private static final List<String> KEYS = List.of(
            "base",
            "kerf",
            "feed",
            "mark-feed",
            "rapid-feed",
            "lead-in",
            "pierce-seconds",
            "mark-on",
            "on",
            "off",
            "pass-depth",
            "mark-depth",
            "depth",
            "safe-height",
            "plunge-feed");

    private final SortedMap<String, Map<String, String>> profiles = new TreeMap<>();

    /** The supplied profiles, changed and added to by the settings; later ones win. */
    public Machines(List<? extends Map<?, ?>> settings) {
        try (InputStream supplied =
                Objects.requireNonNull(Machines.class.getResourceAsStream("/machines.properties"))) {
            add(properties(supplied.readAllBytes()));
        } catch (IOException inOurOwnJar) {
            throw new UncheckedIOException(inOurOwnJar);
        }
        settings.forEach(this::add);
    }

    /** From the same places as the service's other settings. They are read here, as {@code nest} starts no Quarkus. */
    public static Machines fromSettings() {
        Path file = Path.of("config", "application.properties");
        try {
            Properties own = Files.exists(file) ? properties(Files.readAllBytes(file)) : new Properties();
            return new Machines(List.<Map<?, ?>>of(own, System.getenv(), System.getProperties()));
        } catch (IOException problem) {
            throw new IllegalArgumentException(
                    "The settings in " + file + " cannot be read: " + problem.getMessage(), problem);
        }
    }

    private static Properties properties(byte[] bytes) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(new String(bytes, StandardCharsets.UTF_8).replace("\ufeff", "")));
        return properties;
    }

    /** An environment variable has only capitals and underscores, so names are compared in a form that both can take. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "-");
    }

    private void add(Map<?, ?> settings) {
        settings.forEach((setting, value) -> {
            String name = plain(setting.toString());
            if (name.startsWith(plain(PREFIX))) {
                String rest = name.substring(PREFIX.length());
                String key = KEYS.stream()
                        .filter(known -> rest.endsWith("-" + known))
                        .reduce((one, other) -> one.length() > other.length() ? one : other)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "The setting " + setting + " ends in none of " + String.join(", ", KEYS) + "."));
                profiles.computeIfAbsent(
                                rest.substring(0, rest.length() - key.length() - 1), machine -> new TreeMap<>())
                        .put(key, value.toString().strip());
            }
        });
    }

    public List<String> names() {
        return List.copyOf(profiles.keySet());
    }

    /**
     * The profile of that name, if there is one.
     *
     * @throws IllegalArgumentException if one of its settings is wrong
     */
    public Optional<Machine> find(String name) {
        Map<String, String> own = profiles.get(plain(name));
        if (own == null) {
            return Optional.empty();
        }
        String base = own.getOrDefault("base", DEFAULT);
        if (!profiles.containsKey(plain(base))) {
            throw new IllegalArgumentException(
                    "The setting " + PREFIX + name + ".base is \"" + base + "\", but must be one of " + names() + ".");
        }
        Map<String, String> values = new TreeMap<>(profiles.getOrDefault(DEFAULT, Map.of()));
        values.putAll(profiles.getOrDefault(plain(base), Map.of()));
        values.putAll(own);
        Profile profile = new Profile(name, values);
        return Optional.of(new Machine(
                name,
                profile.number("kerf", 0),
                profile.number("feed", 1),
                profile.number("mark-feed", 1),
                profile.number("rapid-feed", 1),
                profile.number("lead-in", 0),
                profile.number("pierce-seconds", 0),
                profile.text("on"),
                profile.text("mark-on"),
                profile.text("off"),
                profile.number("depth", 0),
                profile.number("pass-depth", 0.05),
                profile.number("mark-depth", 0),
                profile.number("safe-height", 0),
                profile.number("plunge-feed", 1)));
    }

    private record Profile(String name, Map<String, String> values) {
        String text(String key) {
            return values.getOrDefault(key, "");
        }

        double number(String key, double least) {
            double number = text(key).matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(text(key)) : -1;
            if (number < least) {
                throw new IllegalArgumentException("The setting " + PREFIX + name + "." + key + " is \"" + text(key)
                        + "\", but must be a number of at least " + least + ".");
            }
            return number;
        }
    }
}
