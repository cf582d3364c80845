package io.nestline.cli.local;

import io.nestline.cli.terminal.BadInput;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.job.result.ResultCheck;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderBuilder;
import io.nestline.message.order.OrderDocument;
import io.nestline.settings.LocalSettings;
import io.nestline.verify.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        header = "Checks a result against its order.",
        description =
                "Checks overlap, spacing, margin, angles, mirroring, counts and figures, on the true outlines and to "
                        + "0.001 mm. Exits with 0 if the result is sound, even a partial one, with 1 if it has faults, and with 2 "
                        + "if a file cannot be read.",
        footer = "%nExample:%n  nestline verify examples/steel-brackets.json out/result.json")
public final class VerifyCommand extends TerminalCommand {
    private static final int MOST_RESULT_BYTES = 256 << 20;

    @Parameters(index = "0", paramLabel = "ORDER", description = "The order, as a JSON file.")
    private Path orderFile = Path.of("");

    @Parameters(index = "1", paramLabel = "RESULT", description = "Its result.json.")
    private Path resultFile = Path.of("");

    @Override
    protected int run() {
        OrderDocument document = InputFiles.checkedOrder(orderFile, new OrderBuilder());
        ResultMessage result = InputFiles.attempt("read", resultFile, this::readResult);
        return report(
                result,
                InputFiles.attempt(
                        "read", orderFile, () -> ResultCheck.check(document, result, LocalSettings::machines)));
    }

    private ResultMessage readResult() throws IOException {
        try {
            return MessageJson.read(InputFiles.read(resultFile, MOST_RESULT_BYTES), ResultMessage.class);
        } catch (IllegalArgumentException problem) {
            throw new BadInput(resultFile + " is not a result. " + problem.getMessage());
        }
    }

    private int report(ResultMessage result, List<Fault> faults) {
        String verdict = faults.isEmpty()
                ? "no faults; the result is " + result.status()
                : faults.size() + (faults.size() == 1 ? " fault" : " faults");
        print(result.orderId() + ": " + verdict);
        faults.forEach(fault -> print("  " + fault.message()));
        return faults.isEmpty() ? ExitCode.COMPLETE : ExitCode.FAILED;
    }
}
