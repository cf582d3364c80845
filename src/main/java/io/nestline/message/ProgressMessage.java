package io.nestline.message;

import io.nestline.message.json.MessageJson;
import io.nestline.model.Nesting;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A step on an order's way. Only {@link Step#IMPROVED} has figures, and they are of a layout not yet verified.
 *
 * @param at in ISO 8601, UTC
 */
public record ProgressMessage(
        int schemaVersion,
        String orderId,
        Step step,
        String at,
        @Nullable Double seconds,
        @Nullable Double utilization,
        @Nullable Double netUtilization,
        @Nullable Integer sheets,
        @Nullable PreviewMessage preview) {

    /** What has just happened. */
    public enum Step {
        QUEUED,
        /** The same order came before, and this sending is dropped. */
        REPEATED,
        STARTED,
        IMPROVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ProgressMessage queued(String orderId) {
        return plain(orderId, Step.QUEUED);
    }

    public static ProgressMessage repeated(String orderId) {
        return plain(orderId, Step.REPEATED);
    }

    public static ProgressMessage started(String orderId) {
        return plain(orderId, Step.STARTED);
    }

    public static ProgressMessage improved(String orderId, Nesting nesting, double seconds) {
        return new ProgressMessage(
                MessageJson.SCHEMA_VERSION,
                orderId,
                Step.IMPROVED,
                Instant.now().toString(),
                seconds,
                nesting.utilization(),
                nesting.netUtilization(),
                nesting.sheets(),
                PreviewMessage.of(orderId, nesting));
    }

    public ProgressMessage withoutPreview() {
        return new ProgressMessage(
                schemaVersion, orderId, step, at, seconds, utilization, netUtilization, sheets, null);
    }

    private static ProgressMessage plain(String orderId, Step step) {
        return new ProgressMessage(
                MessageJson.SCHEMA_VERSION, orderId, step, Instant.now().toString(), null, null, null, null, null);
    }
}
