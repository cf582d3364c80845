package io.nestline.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A convex piece of stock. Once cut, it passes on its parts to its two halves. */
final class Slab {
    /** {@code stage} is that of the edge which leaves this corner, counter-clockwise. */
    record Corner(Point point, int stage) {}

    final List<Corner> corners;
    final ArrayList<Copy> copies = new ArrayList<>();
    private Point origin = new Point(0, 0);
    private Point leftwards = origin;
    private @Nullable Slab left;
    private @Nullable Slab right;

    Slab(List<Corner> corners) {
        this.corners = corners;
    }

    /** The piece that the point lies in after the cuts so far. */
    Slab holding(Point point) {
        Slab slab = this;
        while (slab.left != null && slab.right != null) {
            slab = point.minus(slab.origin).dot(slab.leftwards) > 0 ? slab.left : slab.right;
        }
        return slab;
    }

    /** Of the edge that the point lies on, and on a corner the lower of the two. Empty if it lies on none. */
    OptionalInt stageAt(Point point, double tolerance) {
        int lowest = Integer.MAX_VALUE;
        for (int at = 0; at < corners.size(); at++) {
            Corner corner = corners.get(at);
            if (point.distanceToSegment(corner.point, after(at).point) <= tolerance) {
                lowest = Math.min(lowest, corner.stage);
            }
        }
        return lowest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(lowest);
    }

    /** The left half and the right one, as yet without parts. */
    List<Slab> divide(Point origin, Point leftwards, int stage) {
        this.origin = origin;
        this.leftwards = leftwards;
        left = half(leftwards, stage);
        right = half(leftwards.times(-1), stage);
        return List.of(left, right);
    }

    private Slab half(Point normal, int stage) {
        List<Corner> kept = new ArrayList<>();
        for (int at = 0; at < corners.size(); at++) {
            Corner corner = corners.get(at);
            Point next = after(at).point;
            double here = corner.point.minus(origin).dot(normal);
            double there = next.minus(origin).dot(normal);
            // Where the old edge leaves this half, the outline goes on along the cut.
            if (here >= 0) {
                kept.add(here == 0 && there < 0 ? new Corner(corner.point, stage) : corner);
            }
            if (here * there < 0) {
                Point crossing = corner.point.plus(next.minus(corner.point), here / (here - there));
                kept.add(new Corner(crossing, here > 0 ? stage : corner.stage));
            }
        }
        return new Slab(kept);
    }

    private Corner after(int at) {
        return corners.get((at + 1) % corners.size());
    }
}
