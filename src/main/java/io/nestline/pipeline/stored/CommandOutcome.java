package io.nestline.pipeline.stored;

import io.nestline.message.ReplyMessage;

/** What has come of a command, before it is put into a reply. */
public record CommandOutcome(ReplyMessage.Verdict verdict, String detail, boolean stale) {
    public static CommandOutcome accepted(String detail) {
        return new CommandOutcome(ReplyMessage.Verdict.ACCEPTED, detail, false);
    }

    public static CommandOutcome refused(String detail) {
        return new CommandOutcome(ReplyMessage.Verdict.REFUSED, detail, false);
    }

    public static CommandOutcome unknown(String detail) {
        return new CommandOutcome(ReplyMessage.Verdict.UNKNOWN, detail, false);
    }

    public boolean isAccepted() {
        return verdict == ReplyMessage.Verdict.ACCEPTED;
    }
}
