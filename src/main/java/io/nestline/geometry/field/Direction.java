package io.nestline.geometry.field;

/** A unit vector that a hot loop fills in, in place of a returned object. */
public final class Direction {
    public double x;
    public double y;

    public void set(double x, double y) {
        this.x = x;
        this.y = y;
    }
}
