package io.nestline.cli.service;

import io.nestline.cli.terminal.BadInput;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.pipeline.PipelineException;
import io.nestline.pipeline.client.CommandClient;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Sends one command to a running pipeline, and prints what comes of it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public abstract class ControlCommand extends TerminalCommand {
    @Command(name = "cancel", header = "Cancels an order that waits or runs, or withdraws its uncut layouts.")
    public static final class Cancel extends ControlCommand {
        @Parameters(paramLabel = "ORDER_ID")
        private String orderId;

        @Override
        protected int run() {
            return send(CommandMessage.of(CommandMessage.Kind.CANCEL, orderId));
        }
    }

    @Command(name = "finish", header = "Ends an order's search with its best layout, or starts its pool now.")
    public static final class Finish extends ControlCommand {
        @Parameters(paramLabel = "ORDER_ID")
        private String orderId;

        @Override
        protected int run() {
            return send(CommandMessage.of(CommandMessage.Kind.FINISH, orderId));
        }
    }

    @Command(name = "cut", header = "Marks a layout as cut.")
    public static final class Cut extends ControlCommand {
        @Parameters(paramLabel = "LAYOUT_ID")
        private String layoutId;

        @Override
        protected int run() {
            return send(CommandMessage.of(CommandMessage.Kind.CUT, layoutId));
        }
    }

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    final int send(CommandMessage message) {
        try (CommandClient client = kafka.connect(CommandClient::new)) {
            ReplyMessage reply = client.send(message, PATIENCE)
                    .orElseThrow(() -> new PipelineException(
                            "Kafka has the command, but intake has not replied. It is carried out once intake runs."));
            String line = message.subject() + ": " + reply.detail();
            if (reply.verdict() == ReplyMessage.Verdict.ACCEPTED) {
                print(line);
                return ExitCode.COMPLETE;
            }
            throw new BadInput(line);
        }
    }
}
