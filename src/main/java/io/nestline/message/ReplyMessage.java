package io.nestline.message;

import io.nestline.message.json.MessageJson;
import io.nestline.model.wording.Wording;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What has come of a command.
 *
 * @param request absent if it could not be read
 * @param detail in a sentence or two, for people
 * @param stale true if it is refused because the stock entry is no longer of the version that was sent
 * @param ignored the command's fields that were not understood
 */
public record ReplyMessage(
        int schemaVersion,
        @Nullable CommandMessage request,
        Verdict verdict,
        String detail,
        @Nullable Boolean stale,
        @Nullable List<String> ignored) {
    /** A command that has been carried out before is accepted again. */
    public enum Verdict {
        ACCEPTED,
        UNKNOWN,
        REFUSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ReplyMessage of(@Nullable CommandMessage request, Verdict verdict, String detail) {
        return new ReplyMessage(MessageJson.SCHEMA_VERSION, request, verdict, detail, null, null);
    }

    public ReplyMessage asStale() {
        return new ReplyMessage(schemaVersion, request, verdict, detail, true, ignored);
    }

    public ReplyMessage ignoring(List<String> fields) {
        if (fields.isEmpty()) {
            return this;
        }
        String named = fields.stream().map(Wording::quoted).collect(Collectors.joining(", "));
        return new ReplyMessage(
                schemaVersion,
                request,
                verdict,
                detail + " Not understood, and so passed over: " + named + ".",
                stale,
                fields);
    }
}
