package io.nestline.cli.local;

import io.nestline.message.order.SearchOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks of the options that {@code nest} and {@code bench} share. */
final class SearchFlags {
    private static final int MOST_THREADS = 1024;

    private SearchFlags() {}

    static void checkSeconds(CommandSpec command, double seconds) {
        if (!(seconds >= SearchOptions.LEAST_SECONDS && seconds <= SearchOptions.MOST_SECONDS)) {
            throw new ParameterException(
                    command.commandLine(), "--time is " + seconds + ", but must be from 0.001 to 86400 seconds.");
        }
    }

    static void checkThreads(CommandSpec command, int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new ParameterException(
                    command.commandLine(), "--threads is " + threads + ", but must be from 1 to " + MOST_THREADS + ".");
        }
    }
}
