package io.nestline.engine.tiling;

import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.List;

/** What is still to be covered of a sheet, as the edges that have it on their left. Immutable. */
final class Gap {
    record Side(double fromX, double fromY, double toX, double toY, double heading) {
        double length() {
            return Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        }
    }

    private final List<Side> sides;
    private final double tolerance;

    private Gap(List<Side> sides, double tolerance) {
        this.sides = sides;
        this.tolerance = tolerance;
    }

    static Gap of(Bounds box, double tolerance) {
        return new Gap(
                List.of(
                        new Side(box.minX(), box.minY(), box.maxX(), box.minY(), 0),
                        new Side(box.maxX(), box.minY(), box.maxX(), box.maxY(), Math.PI / 2),
                        new Side(box.maxX(), box.maxY(), box.minX(), box.maxY(), Math.PI),
                        new Side(box.minX(), box.maxY(), box.minX(), box.minY(), 1.5 * Math.PI)),
                tolerance);
    }

    List<Side> sides() {
        return sides;
    }

    /** Inside the gap, where the side starts. Where the gap pinches, that is the narrowest of the angles there. */
    double angleAtStart(Side side) {
        double angle = Double.POSITIVE_INFINITY;
        for (Side other : sides) {
            if (meet(other, side)) {
                angle = Math.min(angle, Headings.corner(other.heading, side.heading));
            }
        }
        return angle;
    }

    double angleAtEnd(Side side) {
        double angle = Double.POSITIVE_INFINITY;
        for (Side other : sides) {
            if (meet(side, other)) {
                angle = Math.min(angle, Headings.corner(side.heading, other.heading));
            }
        }
        return angle;
    }

    private boolean meet(Side first, Side second) {
        return Math.abs(first.toX - second.fromX) <= tolerance && Math.abs(first.toY - second.fromY) <= tolerance;
    }

    /** For a tile with its origin at (x, y) that is known to begin inside the gap. */
    boolean holds(Tile tile, double x, double y) {
        for (Side side : sides) {
            if (tile.isEnteredBy(side.fromX - x, side.fromY - y, side.toX - x, side.toY - y, tolerance)) {
                return false;
            }
        }
        return true;
    }

    Gap without(Tile tile, double x, double y) {
        List<Side> left = new ArrayList<>(sides);
        for (int from = tile.vertices() - 1, to = 0; to < tile.vertices(); from = to++) {
            add(
                    new Side(
                            tile.xs[to] + x,
                            tile.ys[to] + y,
                            tile.xs[from] + x,
                            tile.ys[from] + y,
                            Headings.opposite(tile.headings[from])),
                    left);
        }
        for (int at = 0; at < left.size(); at++) {
            for (int other = 0; other < left.size(); other++) {
                Side first = left.get(at);
                Side second = left.get(other);
                if (other != at
                        && Headings.areEqual(first.heading, second.heading)
                        && meet(first, second)
                        && isOnlyMeeting(first, left)) {
                    left.set(at, new Side(first.fromX, first.fromY, second.toX, second.toY, first.heading));
                    left.remove(other);
                    at -= other < at ? 1 : 0;
                    other = -1;
                }
            }
        }
        return new Gap(left, tolerance);
    }

    private boolean isOnlyMeeting(Side side, List<Side> all) {
        int count = 0;
        for (Side other : all) {
            count += meet(side, other) ? 1 : 0;
        }
        return count == 1;
    }

    /** Where the new side runs back along an old one, both cancel. */
    private void add(Side side, List<Side> all) {
        double back = Headings.opposite(side.heading);
        for (int at = 0; at < all.size(); at++) {
            Side old = all.get(at);
            if (!Headings.areEqual(old.heading, back)) {
                continue;
            }
            double length = old.length();
            double alongX = (old.toX - old.fromX) / length;
            double alongY = (old.toY - old.fromY) / length;
            double start = alongX * (side.toX - old.fromX) + alongY * (side.toY - old.fromY);
            double end = alongX * (side.fromX - old.fromX) + alongY * (side.fromY - old.fromY);
            double off = alongX * (side.toY - old.fromY) - alongY * (side.toX - old.fromX);
            if (Math.abs(off) <= tolerance && start < length - tolerance && end > tolerance) {
                all.remove(at);
                if (start > tolerance) {
                    all.add(new Side(old.fromX, old.fromY, side.toX, side.toY, old.heading));
                }
                if (end < length - tolerance) {
                    all.add(new Side(side.fromX, side.fromY, old.toX, old.toY, old.heading));
                }
                if (start < -tolerance) {
                    add(new Side(old.fromX, old.fromY, side.toX, side.toY, side.heading), all);
                }
                if (end > length + tolerance) {
                    add(new Side(side.fromX, side.fromY, old.toX, old.toY, side.heading), all);
                }
                return;
            }
        }
        all.add(side);
    }
}
