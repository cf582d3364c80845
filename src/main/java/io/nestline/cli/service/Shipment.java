package io.nestline.cli.service;

import io.nestline.cli.terminal.BadInput;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.job.files.ResultFiles;
import io.nestline.job.files.SafeFileName;
import io.nestline.job.files.UnsoundProgramException;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderBuilder;
import io.nestline.pipeline.client.OrderClient;
import io.nestline.pipeline.client.OrderClient.Reply;
import io.nestline.reading.OrderReader;
import io.nestline.settings.LocalSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Order files on their way through a pipeline and back, for {@code submit} and {@code demo}. */
final class Shipment {
    /** How often a wait looks at its deadline, and at whether Kafka still answers. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable Path folder;
    private final Map<String, byte[]> orders = new LinkedHashMap<>();
    private boolean sound = true;

    /** @param folder where to save the replies, if anywhere */
    Shipment(PrintWriter out, PrintWriter err, @Nullable Path folder) {
        this.out = out;
        this.err = err;
        this.folder = folder;
    }

    /** Reports what is wrong with the file, if anything. */
    void add(Path file) {
        try {
            InputFiles.attempt("read", file, () -> read(file));
        } catch (BadInput refusal) {
            sound = false;
            refusal.report(err);
        }
    }

    private byte[] read(Path file) throws IOException {
        byte[] order = InputFiles.readOrder(file, new OrderBuilder()).json();
        String id = OrderReader.read(order).order().id();
        if (orders.putIfAbsent(id, order) != null) {
            throw new BadInput(file + " repeats the orderId " + id + " of an earlier file. Send each order once.");
        }
        return order;
    }

    /** Makes the folder, and says whether all is fit to be sent. */
    boolean prepare() {
        Path target = folder;
        if (sound && target != null) {
            InputFiles.attempt("write to", target, () -> Files.createDirectories(target));
        }
        return sound;
    }

    void send(OrderClient client) {
        orders.forEach((id, order) -> {
            client.send(id, order);
            err.println("Sent " + Summary.printable(id) + ".");
        });
    }

    /** Prints and saves each reply as it comes, and returns the exit code. */
    int sendAndWait(OrderClient client, @Nullable Duration timeout) {
        client.listen();
        send(client);
        Instant deadline = timeout == null ? Instant.MAX : Instant.now().plus(timeout);
        int exitCode = ExitCode.COMPLETE;
        boolean connected = true;
        while (!client.unanswered().isEmpty()) {
            Optional<Reply> reply = client.nextReply(PATIENCE);
            if (reply.isPresent()) {
                exitCode = ExitCode.worse(exitCode, deliver(reply.get()));
            } else if (Instant.now().isAfter(deadline)) {
                err.println(Summary.printable("nestline: No result yet for " + String.join(", ", client.unanswered())
                        + ". What was sent stays queued. Check that intake and a worker run."));
                return ExitCode.FAILED;
            } else if (client.brokerAnswers() != connected) {
                connected = !connected;
                err.println(connected ? "Kafka answers again." : "Kafka does not answer. Waiting for it to come back.");
            }
        }
        return exitCode;
    }

    private int deliver(Reply reply) {
        Summary.print(out, reply.result());
        if (reply.relation() == OrderClient.Relation.REPEAT) {
            out.println("  sent before: this is the first result, and nothing is cut again");
        }
        // A conflict must not replace the saved result of the order that owns the id.
        if (folder != null && reply.relation() != OrderClient.Relation.CONFLICT) {
            Path own = folder.resolve(SafeFileName.of(reply.result().orderId()));
            try {
                ResultFiles.write(own, reply.result(), reply.layouts(), LocalSettings::machines);
                out.println("  saved in " + own);
            } catch (IOException e) {
                new BadInput("write to", own, e).report(err);
                return ExitCode.FAILED;
            } catch (InvalidOrderException | UnsoundProgramException refusal) {
                err.println(Summary.printable(
                        "nestline: A program was too large for Kafka, and cannot be made with the settings here. "
                                + refusal.getMessage()));
                return ExitCode.FAILED;
            }
        }
        return ExitCode.of(reply.result().status());
    }
}
