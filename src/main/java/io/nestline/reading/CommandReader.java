package io.nestline.reading;

import io.nestline.message.CommandMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.MessageJson;
import io.nestline.model.wording.Wording;
import java.util.stream.Stream;

/** Reads and validates a command. */
public final class CommandReader {
    private record Head(String command) {}

    private CommandReader() {}

    /** Anything else is an {@link IllegalArgumentException} that says what is wrong. */
    public static CommandMessage read(byte[] json) {
        String word = MessageJson.read(json, Head.class).command;
        CommandMessage.Kind kind = Stream.of(CommandMessage.Kind.values())
                .filter(known -> known.toString().equals(word))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("There is no command " + Wording.quoted(word) + "."));
        if (kind == CommandMessage.Kind.STOCK) {
            try {
                return CommandMessage.of(InventoryReader.ofCommand(json));
            } catch (InvalidOrderException refusal) {
                throw new IllegalArgumentException(refusal.getMessage(), refusal);
            }
        }
        CommandMessage message = MessageJson.read(json, CommandMessage.class);
        String id = message.subject();
        if (id.isEmpty() || id.length() > CommandMessage.LONGEST_ID) {
            String field =
                    kind.isOfStock() ? "a stockId" : kind == CommandMessage.Kind.CUT ? "a layoutId" : "an orderId";
            throw new IllegalArgumentException(
                    "The command " + kind + " needs " + field + ", of up to 200 characters.");
        }
        return kind == CommandMessage.Kind.CANCEL
                ? CommandMessage.cancel(id, message.kept())
                : CommandMessage.of(kind, id);
    }
}
