package io.nestline.pipeline;

import java.util.Locale;

/** A queue of jobs with workers of its own, so that a short order never stands behind a long one. */
public enum Lane {
    SHORT,
    LONG;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
