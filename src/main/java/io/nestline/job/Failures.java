package io.nestline.job;

import io.nestline.job.files.UnsoundProgramException;
import java.util.List;

/** Says why a job has no layouts, in the words of a result's errors. */
final class Failures {
    private Failures() {}

    static List<String> reasons(Throwable problem) {
        if (problem instanceof Verification.NoValidLayoutException invalid) {
            return invalid.reasons;
        }
        if (problem instanceof UnsoundProgramException) {
            return List.of(String.valueOf(problem.getMessage()));
        }
        if (problem instanceof OutOfMemoryError) {
            return List.of("Nesting ran out of memory. Give Java a larger heap, or split the order.");
        }
        StackTraceElement[] trace = problem.getStackTrace();
        return List.of("Nesting failed: " + problem + (trace.length == 0 ? "" : " at " + trace[0]));
    }
}
