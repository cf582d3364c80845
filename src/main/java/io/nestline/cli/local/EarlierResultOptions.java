package io.nestline.cli.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.reading.EarlierResultFile;
import io.nestline.reading.OrderFiles;
import io.nestline.reading.OrderReader;
import io.nestline.reading.PlannedSheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that build on a saved result. */
final class EarlierResultOptions {
    private static final Pattern NUMBERED = Pattern.compile("(.+):(\\d{1,9})");

    @Option(names = "--start", paramLabel = "RESULT", description = "An earlier result.json to go on from.")
    private @Nullable Path start;

    @Option(
            names = "--fixed",
            paramLabel = "RESULT[:N]",
            description = "Add to a sheet of an earlier result.json: its layout N, or its last. Those parts stay put.")
    private @Nullable String fixed;

    @Option(names = "--fixed-are-cut", description = "The parts of --fixed are cut already, and get no G-code.")
    private boolean fixedAreCut;

    void addStartTo(ObjectNode fields, CommandLine command) {
        if (start != null) {
            fields.withObjectProperty("search").set("start", layouts("--start", start, command));
        }
    }

    boolean hasFixed() {
        return fixed != null;
    }

    OrderFiles.Bundle withFixed(OrderFiles.Bundle order, CommandLine command) {
        if (fixed == null) {
            if (fixedAreCut) {
                throw new ParameterException(command, "--fixed-are-cut needs --fixed, which names the sheet.");
            }
            return order;
        }
        Matcher numbered = NUMBERED.matcher(fixed);
        Path result = Path.of(numbered.matches() ? numbered.group(1) : fixed);
        JsonNode layouts = layouts("--fixed", result, command);
        int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : layouts.size();
        if (number < 1 || number > layouts.size()) {
            throw new ParameterException(
                    command,
                    "--fixed names layout " + number + ", but " + result + " has 1 to " + layouts.size() + ".");
        }
        return PlannedSheets.add(order, layouts.get(number - 1), fixedAreCut);
    }

    private static JsonNode layouts(String option, Path result, CommandLine command) {
        try {
            return EarlierResultFile.layouts(InputFiles.read(result, OrderReader.MOST_BYTES));
        } catch (IOException problem) {
            throw new ParameterException(
                    command, option + " cannot read " + result + ": " + InputFiles.reason(problem) + ".");
        } catch (InvalidOrderException refusal) {
            throw new ParameterException(
                    command,
                    option + " cannot use " + result + ". "
                            + refusal.errors().get(0).message());
        }
    }
}
