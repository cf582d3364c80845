package io.nestline.cad;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What becomes of the lines of a layer or a colour. */
public enum LineRole {
    CUT,
    MARK,
    IGNORE;

    /** By its word, in any case. */
    public static Optional<LineRole> of(String word) {
        return Arrays.stream(values())
                .filter(role -> role.name().equalsIgnoreCase(word))
                .findFirst();
    }

    /** As orders spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
