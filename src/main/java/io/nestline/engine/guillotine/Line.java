package io.nestline.engine.guillotine;

/** The points whose dot product with a unit normal is the offset. The near side is where it is less. */
record Line(double normalX, double normalY, double offset) {
    /** With the near side on the left. */
    static Line through(double fromX, double fromY, double toX, double toY) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        double normalX = (toY - fromY) / length;
        double normalY = (fromX - toX) / length;
        return new Line(normalX, normalY, normalX * fromX + normalY * fromY);
    }

    static Line upright(double x) {
        return new Line(1, 0, x);
    }

    /** Positive on the far side. */
    double beyond(double x, double y) {
        return normalX * x + normalY * y - offset;
    }

    Line movedOut(double distance) {
        return new Line(normalX, normalY, offset + distance);
    }

    Line flipped() {
        return new Line(-normalX, -normalY, -offset);
    }
}
