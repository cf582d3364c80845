package io.nestline.verify;

import io.nestline.geometry.Bounds;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a layout's guillotine cuts one by one, on the stock's bounding box, and sees that they free every part whole. */
final class CutReplay {
    /** A convex piece of stock, counter-clockwise. Once cut, it passes on its parts to its two halves. */
    private static final class Slab {
        final List<Point> corners;
        final List<Copy> copies = new ArrayList<>();
        Point origin = new Point(0, 0);
        Point normal = origin;

        @Nullable
        Slab left;

        @Nullable
        Slab right;

        Slab(List<Point> corners) {
            this.corners = corners;
        }

        Slab holding(Point point) {
            Slab slab = this;
            while (slab.left != null && slab.right != null) {
                slab = point.minus(slab.origin).dot(slab.normal) > 0 ? slab.left : slab.right;
            }
            return slab;
        }
    }

    private final Clearances shapes;
    private final double tolerance;
    private final Faults faults;

    CutReplay(Clearances shapes, double tolerance, Faults faults) {
        this.shapes = shapes;
        this.tolerance = tolerance;
        this.faults = faults;
    }

    void check(String name, Layout layout, List<Copy> copies) {
        Bounds box = layout.stock().shape().bounds();
        double end = layout.stock().isRoll() ? layout.usedLength() : box.maxX();
        Slab sheet = new Slab(List.of(
                new Point(box.minX(), box.minY()),
                new Point(end, box.minY()),
                new Point(end, box.maxY()),
                new Point(box.minX(), box.maxY())));
        sheet.copies.addAll(copies);
        List<Slab> slabs = new ArrayList<>(List.of(sheet));
        for (int index = 0; index < layout.cuts().size(); index++) {
            Cut cut = layout.cuts().get(index);
            Point from = new Point(cut.fromX(), cut.fromY());
            Point to = new Point(cut.toX(), cut.toY());
            Slab slab = sheet.holding(from.plus(to.minus(from), 0.5));
            if (!(to.minus(from).length() > 0) || !isOnEdge(from, slab) || !isOnEdge(to, slab)) {
                faults.add(
                        Fault.Kind.GUILLOTINE, "%s: cut %s does not run from edge to edge of one piece.", name, index);
                return;
            }
            Copy severed = divide(slab, from, to, slabs);
            if (severed != null) {
                faults.add(Fault.Kind.GUILLOTINE, "%s: cut %s runs through %s.", name, index, severed);
                return;
            }
        }
        for (Slab slab : slabs) {
            if (slab.copies.size() > 1) {
                faults.add(
                        Fault.Kind.GUILLOTINE,
                        "%s: no cut parts %s from %s.",
                        name,
                        slab.copies.get(0),
                        slab.copies.get(1));
            }
        }
    }

    private boolean isOnEdge(Point point, Slab slab) {
        for (int at = 0; at < slab.corners.size(); at++) {
            Point next = slab.corners.get((at + 1) % slab.corners.size());
            if (point.distanceToSegment(slab.corners.get(at), next) <= tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Returns a part that the cut would run through, if there is one. */
    private @Nullable Copy divide(Slab slab, Point from, Point to, List<Slab> slabs) {
        Point along = to.minus(from);
        Point leftwards = new Point(0, 0).plus(along.left(), 1 / along.length());
        Point rightwards = new Point(0, 0).minus(leftwards);
        Slab left = new Slab(side(slab.corners, from, leftwards));
        Slab right = new Slab(side(slab.corners, from, rightwards));
        for (Copy copy : slab.copies) {
            double toLeft = reach(copy, from, leftwards);
            double toRight = reach(copy, from, rightwards);
            if (Math.min(toLeft, toRight) > tolerance) {
                return copy;
            }
            (toLeft > toRight ? left : right).copies.add(copy);
        }
        slab.copies.clear();
        slab.origin = from;
        slab.normal = leftwards;
        slab.left = left;
        slab.right = right;
        slabs.addAll(List.of(left, right));
        return null;
    }

    private double reach(Copy copy, Point from, Point direction) {
        return copy.motion().origin().minus(from).dot(direction)
                + shapes.outline(copy.shape()).reach(copy.motion().undoTurn(direction));
    }

    private static List<Point> side(List<Point> corners, Point origin, Point normal) {
        List<Point> kept = new ArrayList<>();
        for (int at = 0; at < corners.size(); at++) {
            Point corner = corners.get(at);
            Point next = corners.get((at + 1) % corners.size());
            double here = corner.minus(origin).dot(normal);
            double there = next.minus(origin).dot(normal);
            if (here >= 0) {
                kept.add(corner);
            }
            if (here * there < 0) {
                kept.add(corner.plus(next.minus(corner), here / (here - there)));
            }
        }
        return kept;
    }
}
