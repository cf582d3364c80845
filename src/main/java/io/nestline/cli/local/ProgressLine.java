package io.nestline.cli.local;

import io.nestline.engine.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows the search as it runs. In a pipe or a log it prints nothing. */
final class ProgressLine implements AutoCloseable {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int REDRAW_MILLISECONDS = 200;

    private final PrintWriter err;
    private final double limitSeconds;
    private final long start = System.nanoTime();
    private final Thread painter = new Thread(this::paint, "nestline-progress");
    private volatile @Nullable Outcome best;

    ProgressLine(PrintWriter err, double limitSeconds) {
        this.err = err;
        this.limitSeconds = limitSeconds;
        painter.setDaemon(true);
        if (stderrIsTerminal()) {
            painter.start();
        }
    }

    void show(Outcome better) {
        best = better;
    }

    @Override
    public void close() {
        painter.interrupt();
        try {
            painter.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void paint() {
        try {
            while (true) {
                Thread.sleep(REDRAW_MILLISECONDS);
                double seconds = (System.nanoTime() - start) / 1e9;
                err.print(
                        String.format(Locale.ROOT, "%s%.1f of %.1f s  %s", ERASE_LINE, seconds, limitSeconds, state()));
                err.flush();
            }
        } catch (InterruptedException closed) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    private String state() {
        Outcome outcome = best;
        if (outcome == null) {
            return "making the first layout";
        }
        int sheets = outcome.nesting().sheets();
        return String.format(
                Locale.ROOT,
                "%.2f%% net utilisation%s  (Ctrl-C keeps this)",
                100 * outcome.nesting().netUtilization(),
                sheets > 1 ? ", " + sheets + " sheets" : "");
    }

    /** Java 17 can only ask about stdin and stdout together; Linux can say where stderr itself goes. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean stderrIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
