package io.nestline.web.view;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values by id, newest first. Beyond its size it drops the oldest by time, whenever they were put. Not thread safe. */
final class Recent<V> {
    /** Also serves as a cursor, since it stays valid while others come and go. */
    record Key(long time, String id) {}

    private static final Comparator<Key> NEWEST_FIRST =
            Comparator.comparingLong(Key::time).thenComparing(Key::id).reversed();

    private final Map<String, Key> keys = new HashMap<>();
    private final NavigableMap<Key, V> values = new TreeMap<>(NEWEST_FIRST);
    private final int most;

    Recent(int most) {
        this.most = most;
    }

    Optional<V> get(String id) {
        return Optional.ofNullable(keys.get(id)).map(values::get);
    }

    void put(String id, long time, V value) {
        Key key = new Key(time, id);
        remove(id);
        keys.put(id, key);
        values.put(key, value);
        if (values.size() > most) {
            keys.remove(Objects.requireNonNull(values.pollLastEntry()).getKey().id);
        }
    }

    void remove(String id) {
        Key key = keys.remove(id);
        if (key != null) {
            values.remove(key);
        }
    }

    void putIfLater(String id, long time, V value) {
        Key known = keys.get(id);
        if (known == null || known.time <= time) {
            put(id, time, value);
        }
    }

    /** The values after the cursor that the filter takes. A bad cursor is an {@link IllegalArgumentException}. */
    Page<V> page(@Nullable String cursor, int limit, Predicate<V> filter) {
        List<Map.Entry<Key, V>> found = new ArrayList<>();
        for (Map.Entry<Key, V> entry : (cursor == null ? values : values.tailMap(key(cursor), false)).entrySet()) {
            if (filter.test(entry.getValue())) {
                if (found.size() == limit) {
                    return page(found, cursor(found.get(limit - 1).getKey()));
                }
                found.add(entry);
            }
        }
        return page(found, null);
    }

    private Page<V> page(List<Map.Entry<Key, V>> entries, @Nullable String next) {
        return new Page<>(entries.stream().map(Map.Entry::getValue).toList(), next);
    }

    private static String cursor(Key key) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((key.time + " " + key.id).getBytes(StandardCharsets.UTF_8));
    }

    private static Key key(String cursor) {
        String text = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
        int space = text.indexOf(' ');
        return new Key(Long.parseLong(text.substring(0, Math.max(0, space))), text.substring(space + 1));
    }
}
