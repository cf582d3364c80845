package io.nestline.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command, which refuses by throwing {@link BadUsage} or {@link BadInput}. */
public abstract class TerminalCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli fills it.
    private CommandSpec spec;

    /** Returns the exit code. */
    protected abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            return run();
        } catch (BadUsage misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage());
        } catch (BadInput refusal) {
            return refusal.report(err());
        } finally {
            out().flush();
        }
    }

    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    protected final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    protected final void print(String line) {
        out().println(Summary.printable(line));
    }

    /** On the error stream, which a pipe does not take. */
    protected final void remark(String line) {
        err().println(Summary.printable(line));
    }
}
