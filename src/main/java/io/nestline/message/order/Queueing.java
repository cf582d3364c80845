package io.nestline.message.order;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an order says about its turn.
 *
 * @param maxWaitSeconds present if it may wait for others to share sheets with
 * @param replaces the id of an order that is cancelled as this one is accepted
 * @param keep the ids of those of its layouts that are still to be cut
 */
public record Queueing(
        @Nullable Double maxWaitSeconds,
        int priority,
        @Nullable String replaces,
        List<String> keep) {
    public static final Queueing IN_TURN = new Queueing(null, 0, null, List.of());
}
