package io.nestline.web;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.json.MessageJson;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** Sends a request's command, and answers as intake has replied. */
final class Commands {
    static final String ACCEPTED = "Kafka has the command. The detail says what comes of it.";

    private Commands() {}

    /** For an order or layout that the view knows. */
    static RestResponse<ReplyMessage> send(Backend backend, CommandMessage.Kind kind, String id)
            throws InterruptedException {
        return send(backend, CommandMessage.of(kind, id));
    }

    static RestResponse<ReplyMessage> send(Backend backend, CommandMessage command) throws InterruptedException {
        ReplyMessage reply = backend.send(List.of(command)).stream()
                .findFirst()
                .orElseGet(() ->
                        accepted(command, "Intake has not replied yet. The command is carried out once it runs."));
        boolean unknown = reply.verdict() == ReplyMessage.Verdict.UNKNOWN;
        boolean overtaken = unknown
                && command.orderId() != null
                && backend.order(command.subject()).result().isEmpty();
        if (reply.verdict() != ReplyMessage.Verdict.ACCEPTED && !overtaken) {
            throw new Problem(unknown && command.command().isOfStock() ? 404 : 409, reply.detail());
        }
        return RestResponse.ResponseBuilder.accepted(
                        overtaken
                                ? accepted(command, "The order is still being read. The command applies to it then.")
                                : reply)
                .type(Http.JSON)
                .build();
    }

    private static ReplyMessage accepted(CommandMessage command, String detail) {
        return new ReplyMessage(MessageJson.SCHEMA_VERSION, command, ReplyMessage.Verdict.ACCEPTED, detail);
    }
}
