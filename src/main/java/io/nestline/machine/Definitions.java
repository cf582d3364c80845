package io.nestline.machine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Named sets of settings under one prefix, each of which takes the keys that it leaves out from its {@code base}. */
final class Definitions {
    private record Setting(String text, boolean supplied) {}

    private final String prefix;
    private final List<String> keys;
    private final String root;
    private final SortedMap<String, Map<String, Setting>> byName = new TreeMap<>();

    /** {@code root} is the base of all that name none. */
    Definitions(String prefix, List<String> keys, String root) {
        this.prefix = prefix;
        this.keys = keys;
        this.root = root;
    }

    /** An environment variable has only capitals and underscores, so names are compared in a form that both can take. */
    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "-");
    }

    /** Passes over a setting of another prefix. */
    void add(String setting, String value, boolean supplied) {
        String name = plain(setting);
        if (!name.startsWith(plain(prefix))) {
            return;
        }
        String rest = name.substring(prefix.length());
        String afterDot = plain(setting.substring(setting.lastIndexOf('.') + 1));
        String key = keys.stream()
                .filter(known -> rest.endsWith("-" + known))
                .max(Comparator.comparingInt(known -> known.equals(afterDot) ? Integer.MAX_VALUE : known.length()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "The setting " + setting + " ends in none of " + String.join(", ", keys) + "."));
        byName.computeIfAbsent(rest.substring(0, rest.length() - key.length() - 1), first -> new TreeMap<>())
                .put(key, new Setting(value.strip(), supplied));
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    Optional<Definition> find(String name) {
        if (!byName.containsKey(plain(name))) {
            return Optional.empty();
        }
        Map<String, Setting> found = new HashMap<>();
        Set<String> visited = new HashSet<>();
        for (String next = name; visited.add(plain(next)); ) {
            Map<String, Setting> own = byName.getOrDefault(plain(next), Map.of());
            own.forEach(found::putIfAbsent);
            String base = own.getOrDefault("base", new Setting(root, true)).text;
            if (!byName.containsKey(plain(base))) {
                throw new IllegalArgumentException("The setting " + prefix + next + ".base is \"" + base
                        + "\", but must be one of " + names() + ".");
            }
            next = base;
        }
        byName.getOrDefault(root, Map.of()).forEach(found::putIfAbsent);
        Map<String, String> texts = new HashMap<>();
        found.forEach((key, setting) -> texts.put(key, setting.text));
        found.values().removeIf(Setting::supplied);
        return Optional.of(new Definition(texts, found.keySet(), key -> "The setting " + prefix + name + "." + key));
    }
}
