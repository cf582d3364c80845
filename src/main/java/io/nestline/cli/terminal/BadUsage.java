package io.nestline.cli.terminal;

/** Options that cannot be used as they are given. The user gets the message, and a pointer to the help. */
public final class BadUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadUsage(String message) {
        super(message);
    }

    public BadUsage(String option, Object given, String wanted) {
        this(option + " is " + (given instanceof String ? "\"" + given + "\"" : given) + ", but must be " + wanted
                + ".");
    }
}
