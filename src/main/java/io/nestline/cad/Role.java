package io.nestline.cad;

import java.util.Locale;

/** What becomes of the lines of a layer or a colour. */
public enum Role {
    CUT,
    MARK,
    IGNORE;

    /** As orders spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
