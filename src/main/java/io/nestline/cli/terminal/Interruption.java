package io.nestline.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the process until the work is saved. */
public final class Interruption {
    /** A search always finishes its first layout, but the user must get the terminal back at some point. */
    private static final int GRACE_SECONDS = 60;

    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "nestline-interruption");
    private volatile boolean requested;
    private volatile int exitCode = ExitCode.FAILED;

    private Interruption() {}

    /** The work can ask whether it should stop, and returns the exit code. */
    public static int guard(ToIntFunction<BooleanSupplier> work) {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        try {
            int exitCode = work.applyAsInt(() -> interruption.requested);
            interruption.exitCode = exitCode;
            return exitCode;
        } finally {
            interruption.release();
        }
    }

    private void release() {
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
        }
    }

    private void holdExit() {
        requested = true;
        try {
            if (saved.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                // The code says what was written, not which signal came.
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
