package io.nestline.cli.local;

import io.nestline.cli.terminal.BadUsage;
import io.nestline.message.order.SearchOptions;
import org.jspecify.annotations.Nullable;

/** Checks of the options that {@code nest} and {@code bench} share. */
final class SearchFlags {
    private static final int MOST_THREADS = 1024;

    private SearchFlags() {}

    static void check(@Nullable Double seconds, int threads) {
        if (seconds != null && !(seconds >= SearchOptions.LEAST_SECONDS && seconds <= SearchOptions.MOST_SECONDS)) {
            throw new BadUsage("--time", seconds, "from 0.001 to 86400 seconds");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadUsage("--threads", threads, "from 1 to " + MOST_THREADS);
        }
    }
}
