package io.nestline.verify;

import io.nestline.geometry.Pose;

/** A rigid motion, as the images of the two axes and of the origin. */
record Motion(Point axisX, Point axisY, Point origin) {
    static Motion of(Pose pose) {
        double radians = Math.toRadians(pose.rotationDegrees() % 360);
        Point turned = new Point(Math.cos(radians), Math.sin(radians));
        Point axisX = pose.mirrored() ? turned.times(-1) : turned;
        return new Motion(axisX, turned.left(), new Point(pose.x(), pose.y()));
    }

    Point apply(Point point) {
        return new Point(
                origin.x() + axisX.x() * point.x() + axisY.x() * point.y(),
                origin.y() + axisX.y() * point.x() + axisY.y() * point.y());
    }

    Point undoTurn(Point vector) {
        return new Point(vector.dot(axisX), vector.dot(axisY));
    }

    /** From this motion's own coordinates to those of the other. */
    Motion into(Motion other) {
        return new Motion(other.undoTurn(axisX), other.undoTurn(axisY), other.undoTurn(origin.minus(other.origin)));
    }
}
