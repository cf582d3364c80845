package io.nestline.message;

import java.util.Locale;

/** Says that a layout no longer waits to be cut, or, once a mistaken report of that is corrected, that it waits again. */
public record LayoutStatusMessage(String layoutId, Fate status) {
    /** What has become of it. */
    public enum Fate {
        /** Some of its sheets are still to be cut. */
        PLANNED,
        CUT,
        /** No more of its sheets are to be cut, though some may have been. */
        WITHDRAWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
