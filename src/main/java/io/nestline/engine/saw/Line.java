package io.nestline.engine.saw;

/** The points whose dot product with a unit normal is the offset. The near side is where it is less. */
public record Line(double normalX, double normalY, double offset) {
    /** With the near side on the left. */
    public static Line through(double fromX, double fromY, double toX, double toY) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        double normalX = (toY - fromY) / length;
        double normalY = (fromX - toX) / length;
        return new Line(normalX, normalY, normalX * fromX + normalY * fromY);
    }

    public static Line upright(double x) {
        return new Line(1, 0, x);
    }

    /** Positive on the far side. */
    public double beyond(double x, double y) {
        return normalX * x + normalY * y - offset;
    }

    public Line movedOut(double distance) {
        return new Line(normalX, normalY, offset + distance);
    }

    public Line flipped() {
        return new Line(-normalX, -normalY, -offset);
    }
}
