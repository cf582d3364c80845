package io.nestline.cli.terminal;

import io.nestline.message.error.InvalidOrderException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Input that cannot be used, with the reasons to list under the message. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<?> reasons;

    public BadInput(String message, List<?> reasons) {
        super(message);
        this.reasons = reasons;
    }

    public BadInput(String message) {
        this(message, List.of());
    }

    public BadInput(String action, Path file, IOException problem) {
        this("cannot " + action + " " + file + ": " + InputFiles.reason(problem) + ".");
    }

    public BadInput(Path order, InvalidOrderException refusal) {
        this("the order in " + order + " is rejected:", refusal.errors());
    }

    /** Returns the exit code. */
    public int report(PrintWriter err) {
        err.println(Summary.printable("nestline: " + getMessage()));
        Summary.printErrors(err, reasons);
        return ExitCode.BAD_INPUT;
    }
}
