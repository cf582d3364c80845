package io.nestline.cli.local;

import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderBuilder;
import io.nestline.reading.OrderFiles;
import io.nestline.reading.OrderReader;
import io.nestline.reading.PlannedSheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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

    void addStartTo(OrderBuilder fields) {
        if (start != null) {
            layouts("--start", start).setAsStart(fields);
        }
    }

    boolean hasFixed() {
        return fixed != null;
    }

    OrderFiles.Bundle withFixed(OrderFiles.Bundle order) {
        if (fixed == null) {
            if (fixedAreCut) {
                throw new BadUsage("--fixed-are-cut needs --fixed, which names the sheet.");
            }
            return order;
        }
        Matcher numbered = NUMBERED.matcher(fixed);
        Path result = Path.of(numbered.matches() ? numbered.group(1) : fixed);
        PlannedSheets layouts = layouts("--fixed", result);
        int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : layouts.count();
        if (number < 1 || number > layouts.count()) {
            throw new BadUsage(
                    "--fixed names layout " + number + ", but " + result + " has 1 to " + layouts.count() + ".");
        }
        return layouts.addTo(order, number, fixedAreCut);
    }

    private static PlannedSheets layouts(String option, Path result) {
        try {
            return new PlannedSheets(InputFiles.read(result, OrderReader.MOST_BYTES));
        } catch (IOException problem) {
            throw new BadUsage(option + " cannot read " + result + ": " + InputFiles.reason(problem) + ".");
        } catch (InvalidOrderException refusal) {
            throw new BadUsage(option + " cannot use " + result + ". "
                    + refusal.errors().get(0).message());
        }
    }
}
