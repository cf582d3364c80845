package io.nestline.verify;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Rotations;
import io.nestline.model.StockShape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Checks where the parts of an order lie, one layout at a time. */
final class LayoutCheck {
    private static final double ANGLE_SLACK_DEGREES = 1e-6;

    private record Copy(int index, Part part, Outline outline, Motion motion, Envelope box) {
        @Override
        public String toString() {
            return part.id() + " (placement " + index + ")";
        }
    }

    private final Order order;
    private final double tolerance;
    private final Faults faults;
    private final IdentityHashMap<Shape, Outline> outlines = new IdentityHashMap<>();

    LayoutCheck(Order order, Faults faults) {
        this.order = order;
        this.tolerance = order.units().tolerance();
        this.faults = faults;
    }

    void check(String name, Layout layout) {
        List<Copy> copies = new ArrayList<>();
        Envelope used = new Envelope();
        for (int index = 0; index < layout.placements().size(); index++) {
            Placement placement = layout.placements().get(index);
            Pose pose = placement.pose();
            // Further out, a double can no longer hold the tolerance.
            if (!(Math.abs(pose.x()) + Math.abs(pose.y()) < 1e14 * tolerance
                    && Double.isFinite(pose.rotationDegrees()))) {
                faults.add(Fault.Kind.MALFORMED, "%s: placement %s has no usable position: %s.", name, index, pose);
                continue;
            }
            Copy copy = copy(index, placement);
            checkPose(name, copy, pose);
            checkEdges(name, copy, layout.stock().shape());
            used.expandToInclude(copy.box());
            copies.add(copy);
        }
        double length = used.getMaxX() + order.margin();
        if (!copies.isEmpty() && !(Math.abs(layout.usedLength() - length) <= tolerance)) {
            faults.add(
                    Fault.Kind.USED_LENGTH,
                    "%s: usedLength is %s, but parts and margin give %s.",
                    name,
                    layout.usedLength(),
                    length);
        }
        checkPairs(name, copies);
    }

    private Copy copy(int index, Placement placement) {
        double depth = Math.max(tolerance - order.spacing(), tolerance / 4);
        Outline outline =
                outlines.computeIfAbsent(placement.part().shape(), shape -> new Outline(shape, depth, tolerance / 100));
        Motion motion = Motion.of(placement.pose());
        Point origin = motion.origin();
        Envelope box = new Envelope(
                origin.x() - outline.reach(motion.undoTurn(new Point(-1, 0))),
                origin.x() + outline.reach(motion.undoTurn(new Point(1, 0))),
                origin.y() - outline.reach(motion.undoTurn(new Point(0, -1))),
                origin.y() + outline.reach(motion.undoTurn(new Point(0, 1))));
        return new Copy(index, placement.part(), outline, motion, box);
    }

    private void checkPose(String name, Copy copy, Pose pose) {
        Rotations allowed = copy.part().rotations();
        double slack = allowed.toleranceDegrees() + ANGLE_SLACK_DEGREES;
        if (allowed.degrees().stream()
                .noneMatch(angle -> Math.abs(Math.IEEEremainder(pose.rotationDegrees() - angle, 360)) <= slack)) {
            faults.add(
                    Fault.Kind.ROTATION,
                    "%s: %s is turned by %s degrees, but must be within %s of %s.",
                    name,
                    copy,
                    pose.rotationDegrees(),
                    allowed.toleranceDegrees(),
                    allowed.degrees());
        }
        if (pose.mirrored() && !copy.part().mirror()) {
            faults.add(Fault.Kind.MIRROR, "%s: %s is mirrored, which the order does not allow.", name, copy);
        }
    }

    private void checkEdges(String name, Copy copy, StockShape stock) {
        Envelope box = copy.box();
        double clearance = Math.min(
                Math.min(box.getMinX(), stock.extentX() - box.getMaxX()),
                Math.min(box.getMinY(), stock.extentY() - box.getMaxY()));
        if (clearance < -tolerance) {
            faults.add(Fault.Kind.OUTSIDE_STOCK, "%s: %s reaches %s beyond the stock.", name, copy, -clearance);
        } else if (clearance < order.margin() - tolerance) {
            faults.add(
                    Fault.Kind.MARGIN,
                    "%s: %s is %s from the edge, but the margin is %s.",
                    name,
                    copy,
                    clearance,
                    order.margin());
        }
    }

    private void checkPairs(String name, List<Copy> copies) {
        STRtree index = new STRtree();
        copies.forEach(copy -> index.insert(copy.box(), copy));
        for (Copy copy : copies) {
            Envelope around = new Envelope(copy.box());
            around.expandBy(order.spacing());
            index.query(around, found -> {
                if (found instanceof Copy other && other.index() > copy.index() && !faults.isFull()) {
                    checkPair(name, copy, other);
                }
            });
            if (faults.isFull()) {
                return;
            }
        }
    }

    private void checkPair(String name, Copy first, Copy second) {
        Motion intoFirst = second.motion().into(first.motion());
        Motion intoSecond = first.motion().into(second.motion());
        Point tooClose = null;
        if (order.spacing() > tolerance) {
            tooClose = first.outline().approach(second.outline(), intoFirst, order.spacing() - tolerance);
            if (tooClose == null
                    && !first.outline().containsCornerOf(second.outline(), intoFirst)
                    && !second.outline().containsCornerOf(first.outline(), intoSecond)) {
                return;
            }
        }
        Point overlap = first.outline().intrusion(second.outline(), intoFirst);
        if (overlap == null) {
            Point inSecond = second.outline().intrusion(first.outline(), intoSecond);
            overlap = inSecond == null ? null : intoFirst.apply(inSecond);
        }
        if (overlap != null) {
            Point place = first.motion().apply(overlap);
            faults.add(
                    Fault.Kind.OVERLAP,
                    "%s: %s and %s overlap near (%s, %s).",
                    name,
                    first,
                    second,
                    place.x(),
                    place.y());
        } else if (tooClose != null) {
            Point place = first.motion().apply(tooClose);
            faults.add(
                    Fault.Kind.SPACING,
                    "%s: %s and %s are closer than the spacing of %s near (%s, %s).",
                    name,
                    first,
                    second,
                    order.spacing(),
                    place.x(),
                    place.y());
        }
    }
}
