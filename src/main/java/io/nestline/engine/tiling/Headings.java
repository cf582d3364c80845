package io.nestline.engine.tiling;

/** Directions, in radians. */
final class Headings {
    /** Edges whose directions differ by less than this are parallel. It allows for coordinates with four decimals. */
    static final double SLACK = 2e-6;

    private static final double FULL_TURN = 2 * Math.PI;

    private Headings() {}

    /** From just below 0 up to a full turn, so that rounding cannot send level edges to the far end. */
    static double within(double radians) {
        return radians < -2 * SLACK
                ? radians + FULL_TURN
                : radians >= FULL_TURN - 2 * SLACK ? radians - FULL_TURN : radians;
    }

    static double opposite(double heading) {
        return within(heading + Math.PI);
    }

    static boolean areEqual(double first, double second) {
        return Math.abs(first - second) < SLACK;
    }

    /** The angle on the left of a path that comes in at one heading and leaves at the other. */
    static double corner(double in, double out) {
        return within(opposite(in) - out);
    }
}
