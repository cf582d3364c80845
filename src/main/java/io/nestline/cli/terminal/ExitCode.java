package io.nestline.cli.terminal;

import io.nestline.message.Status;
import java.util.List;

/** What the process tells its caller. */
public final class ExitCode {
    public static final int COMPLETE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int PARTIAL = 3;

    private static final List<Integer> BEST_TO_WORST = List.of(COMPLETE, PARTIAL, BAD_INPUT, FAILED);

    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case COMPLETE -> COMPLETE;
            case PARTIAL -> PARTIAL;
            case REJECTED -> BAD_INPUT;
            case FAILED, CANCELLED -> FAILED;
        };
    }

    /** The code for several orders is that of the one that went worst. */
    public static int worse(int first, int second) {
        return BEST_TO_WORST.indexOf(first) >= BEST_TO_WORST.indexOf(second) ? first : second;
    }
}
