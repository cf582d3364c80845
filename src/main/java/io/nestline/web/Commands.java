package io.nestline.web;

import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.reading.CommandReader;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** Sends a request's command, and answers as intake has replied. */
final class Commands {
    static final String ACCEPTED = "Kafka has the command. The detail says what comes of it.";
    static final String FIELDS = Http.API + "/schemas/command.schema.json#/$defs/fields";
    static final String REPLY = Http.API + "/schemas/reply.schema.json";

    private Commands() {}

    /** With the request's body as its fields. An order or layout must be one that the view knows. */
    static RestResponse<ReplyMessage> send(
            Backend backend, CommandMessage.Kind kind, String id, RoutingContext request) {
        CommandReader.Understood read;
        try {
            read = Uploads.read(request, fields -> CommandReader.read(kind, id, fields));
        } catch (InvalidOrderException refusal) {
            throw new Problem(
                    400,
                    "The command cannot be taken as it is. Nothing was sent. "
                            + refusal.errors().get(0),
                    refusal.errors());
        }
        return send(backend, read.message(), read.ignored());
    }

    static RestResponse<ReplyMessage> send(Backend backend, CommandMessage command, List<String> ignored) {
        ReplyMessage reply = backend.send(List.of(command)).stream()
                .findFirst()
                .orElseGet(
                        () -> accepted(command, "Intake has not replied yet. The command is carried out once it runs."))
                .ignoring(ignored);
        CommandMessage.Target target = command.command().target();
        boolean unknown = reply.verdict() == ReplyMessage.Verdict.UNKNOWN;
        boolean overtaken = unknown
                && target == CommandMessage.Target.ORDER
                && backend.order(command.subject()).result().isEmpty();
        if (reply.verdict() != ReplyMessage.Verdict.ACCEPTED && !overtaken) {
            throw new Problem(
                    reply.stale() != null ? 412 : unknown && target == CommandMessage.Target.STOCK ? 404 : 409,
                    reply.detail());
        }
        return RestResponse.ResponseBuilder.accepted(
                        overtaken
                                ? accepted(command, "The order is still being read. The command applies to it then.")
                                        .ignoring(ignored)
                                : reply)
                .type(Http.JSON)
                .build();
    }

    private static ReplyMessage accepted(CommandMessage command, String detail) {
        return ReplyMessage.of(command, ReplyMessage.Verdict.ACCEPTED, detail);
    }
}
