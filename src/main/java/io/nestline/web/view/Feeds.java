package io.nestline.web.view;

import io.nestline.message.ProgressMessage;
import io.nestline.message.json.MessageJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each order's progress, for those who watch it. Thread safe. */
public final class Feeds {
    /** Called on the view's thread, so it must not wait. */
    public interface Watcher {
        void progress(byte[] json);

        /** The order's state may have changed. */
        void changed();
    }

    /** The curve so far, of which only the latest step keeps its bulky preview. */
    private static final class Trail {
        final List<byte[]> earlier = new ArrayList<>();

        @Nullable
        ProgressMessage latest;

        byte @Nullable [] json;
    }

    private static final int MOST_TRAILS = 200;
    private static final int MOST_STEPS = 200;
    private static final int MOST_PREVIEW_BYTES = 32 << 20;

    private final Map<String, Trail> trails = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, List<Watcher>> watchers = new HashMap<>();

    Feeds() {}

    /** The watcher first gets the steps so far. */
    public synchronized void watch(String orderId, Watcher watcher) {
        watchers.computeIfAbsent(orderId, unused -> new ArrayList<>()).add(watcher);
        Trail trail = trails.get(orderId);
        if (trail != null && trail.json != null) {
            trail.earlier.forEach(watcher::progress);
            watcher.progress(trail.json);
        }
    }

    public synchronized void leave(String orderId, Watcher watcher) {
        watchers.computeIfPresent(orderId, (id, all) -> all.remove(watcher) && all.isEmpty() ? null : all);
    }

    synchronized void progress(ProgressMessage step, byte[] json) {
        if (step.step() != ProgressMessage.Step.IMPROVED) {
            trails.remove(step.orderId());
        }
        Trail trail = trails.computeIfAbsent(step.orderId(), unused -> new Trail());
        if (trail.latest != null) {
            trail.earlier.add(MessageJson.write(trail.latest));
        }
        if (trail.earlier.size() > MOST_STEPS) {
            for (int at = MOST_STEPS - 1; at > 1; at -= 2) {
                trail.earlier.remove(at);
            }
        }
        trail.latest = step.withoutPreview();
        trail.json = json;
        dropOldest();
        watchers.getOrDefault(step.orderId(), List.of()).forEach(watcher -> watcher.progress(json));
    }

    private void dropOldest() {
        long bytes = trails.values().stream()
                .mapToLong(trail -> trail.json == null ? 0 : trail.json.length)
                .sum();
        for (Iterator<Trail> oldest = trails.values().iterator();
                trails.size() > MOST_TRAILS || bytes > MOST_PREVIEW_BYTES; ) {
            byte[] json = oldest.next().json;
            bytes -= json == null ? 0 : json.length;
            oldest.remove();
        }
    }

    synchronized void changed(String orderId) {
        watchers.getOrDefault(orderId, List.of()).forEach(Watcher::changed);
    }
}
