package io.nestline.verify;

/** A point or a vector. */
record Point(double x, double y) {
    Point plus(Point direction, double times) {
        return new Point(x + direction.x * times, y + direction.y * times);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    Point unit() {
        return times(1 / length());
    }

    Point left() {
        return new Point(-y, x);
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }

    double cross(Point other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(x * x + y * y);
    }

    double distanceToSegment(Point start, Point end) {
        double alongX = end.x - start.x;
        double alongY = end.y - start.y;
        double reach = (x - start.x) * alongX + (y - start.y) * alongY;
        double square = alongX * alongX + alongY * alongY;
        double share = reach <= 0 ? 0 : reach >= square ? 1 : reach / square;
        double offX = x - start.x - share * alongX;
        double offY = y - start.y - share * alongY;
        return Math.sqrt(offX * offX + offY * offY);
    }
}
