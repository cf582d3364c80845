package io.nestline.web.view;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits on a view's monitor, which its reader notifies. */
final class Waiting {
    private Waiting() {}

    /** The caller holds the monitor. An interrupt ends the wait, and stays set. */
    static void until(Object monitor, BooleanSupplier reached, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (!reached.getAsBoolean() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(monitor, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
