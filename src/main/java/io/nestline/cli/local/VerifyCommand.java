package io.nestline.cli.local;

import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.job.result.ResultCheck;
import io.nestline.message.ResultMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.reading.OrderReader;
import io.nestline.settings.LocalSettings;
import io.nestline.verify.Fault;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        header = "Checks a result against its order.",
        description =
                "Checks overlap, spacing, margin, angles, mirroring, counts and figures, on the true outlines and to "
                        + "0.001 mm. Exits with 0 if the result is sound, even a partial one, with 1 if it has faults, and with 2 "
                        + "if a file cannot be read.",
        footer = "%nExample:%n  nestline verify examples/steel-brackets.json out/result.json")
public final class VerifyCommand implements Callable<Integer> {
    private static final int MOST_RESULT_BYTES = 256 << 20;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "ORDER", description = "The order, as a JSON file.")
    private Path orderFile = Path.of("");

    @Parameters(index = "1", paramLabel = "RESULT", description = "Its result.json.")
    private Path resultFile = Path.of("");

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        OrderDocument document;
        try {
            document = OrderReader.read(InputFiles.readOrder(orderFile));
        } catch (IOException problem) {
            return InputFiles.refuse(err, "read", orderFile, problem);
        } catch (InvalidOrderException refusal) {
            return InputFiles.refuse(err, orderFile, refusal);
        }
        ResultMessage result;
        try {
            result = MessageJson.read(InputFiles.read(resultFile, MOST_RESULT_BYTES), ResultMessage.class);
        } catch (IOException problem) {
            return InputFiles.refuse(err, "read", resultFile, problem);
        } catch (IllegalArgumentException problem) {
            err.println(Summary.printable("nestline: " + resultFile + " is not a result. " + problem.getMessage()));
            err.flush();
            return ExitCode.BAD_INPUT;
        }
        try {
            return report(result, ResultCheck.check(document, result, LocalSettings::machines));
        } catch (InvalidOrderException refusal) {
            return InputFiles.refuse(err, orderFile, refusal);
        }
    }

    private int report(ResultMessage result, List<Fault> faults) {
        PrintWriter out = command.commandLine().getOut();
        String verdict = faults.isEmpty()
                ? "no faults; the result is " + result.status()
                : faults.size() + (faults.size() == 1 ? " fault" : " faults");
        out.println(Summary.printable(result.orderId() + ": " + verdict));
        faults.forEach(fault -> out.println(Summary.printable("  " + fault.message())));
        out.flush();
        return faults.isEmpty() ? ExitCode.COMPLETE : ExitCode.FAILED;
    }
}
