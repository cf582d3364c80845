package io.nestline.cli.terminal;

/** The libraries' logging is wired to Quarkus, which most commands do not start. */
public final class LibraryLogs {
    private LibraryLogs() {}

    public static void silence() {
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("org.jboss.logging.provider", "slf4j");
    }
}
