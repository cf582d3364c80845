package io.nestline.engine.evaluation;

import io.nestline.engine.type.Orientation;

/** Maps one part's own coordinates to another's. It is set anew for each pair, so that hot loops allocate nothing. */
public final class Frame {
    private double xFromX;
    private double xFromY;
    private double yFromX;
    private double yFromY;
    private double originX;
    private double originY;

    /** (dx, dy) is the position of {@code from} less that of {@code to}. */
    public void set(Orientation from, Orientation to, double dx, double dy) {
        xFromX = to.ownX(from.stockX(1, 0), from.stockY(1, 0));
        yFromX = to.ownY(from.stockX(1, 0), from.stockY(1, 0));
        xFromY = to.ownX(from.stockX(0, 1), from.stockY(0, 1));
        yFromY = to.ownY(from.stockX(0, 1), from.stockY(0, 1));
        originX = to.ownX(dx, dy);
        originY = to.ownY(dx, dy);
    }

    public double x(double x, double y) {
        return originX + xFromX * x + xFromY * y;
    }

    public double y(double x, double y) {
        return originY + yFromX * x + yFromY * y;
    }
}
