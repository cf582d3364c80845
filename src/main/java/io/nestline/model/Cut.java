package io.nestline.model;

/** A straight cut from edge to edge of the piece of stock that it divides. */
public record Cut(double fromX, double fromY, double toX, double toY) {
    public double length() {
        return Math.hypot(toX - fromX, toY - fromY);
    }

    double maxX() {
        return Math.max(fromX, toX);
    }
}
