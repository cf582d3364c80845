package io.nestline.verify;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Checks where the parts of an order lie, one layout at a time. */
final class LayoutCheck {
    private static final double ANGLE_SLACK_DEGREES = 1e-6;

    /** Of the tolerance. A distance changes by no more than the offset does, so such pairs are alike. */
    private static final double SAME_OFFSET = 1e-4;

    private static final int MOST_SOUND_PAIRS = 50_000;

    private record Turn(int part, double degrees, boolean mirrored) {}

    /** Two copies as they lie to each other. In rows and lattices, a few of these make up the whole sheet. */
    private record Pair(Turn first, Turn second, long stepsX, long stepsY) {}

    private final Order order;
    private final double tolerance;
    private final Faults faults;
    private final Clearances spacings;
    private final CommonLineRule commonLines;
    private final IdentityHashMap<Stock, StockCheck> stockChecks = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, Shape> solids = new IdentityHashMap<>();

    private final IdentityHashMap<Part, Integer> partNumbers = new IdentityHashMap<>();
    private final Set<Pair> soundPairs = new HashSet<>();

    LayoutCheck(Order order, Faults faults) {
        this.order = order;
        this.tolerance = order.units().tolerance();
        this.faults = faults;
        spacings = new Clearances(order.spacing(), tolerance);
        commonLines = new CommonLineRule(order.units());
    }

    void check(String name, Layout layout) {
        List<Copy> copies = new ArrayList<>();
        StockCheck stock = stockChecks.computeIfAbsent(layout.stock(), entry -> new StockCheck(order, entry, faults));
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
            stock.check(name, copy);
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
        checkPairs(name, copies, layout);
        if (order.guillotine()) {
            new CutReplay(order, faults).check(name, layout, copies);
        }
    }

    private Copy copy(int index, Placement placement) {
        PartGeometry outline = spacings.outline(placement.part().shape());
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

    private void checkPairs(String name, List<Copy> copies, Layout layout) {
        STRtree index = new STRtree();
        copies.forEach(copy -> index.insert(copy.box(), copy));
        for (Copy copy : copies) {
            Envelope around = new Envelope(copy.box());
            around.expandBy(order.spacing());
            index.query(around, found -> {
                if (found instanceof Copy other && other.index() > copy.index() && !faults.isFull()) {
                    Pair pair = pair(
                            layout.placements().get(copy.index()),
                            layout.placements().get(other.index()));
                    int before = faults.count();
                    if (!soundPairs.contains(pair)) {
                        checkPair(name, copy, other);
                    }
                    if (faults.count() == before && soundPairs.size() < MOST_SOUND_PAIRS) {
                        soundPairs.add(pair);
                    }
                }
            });
            if (faults.isFull()) {
                return;
            }
        }
    }

    private Pair pair(Placement first, Placement second) {
        double step = SAME_OFFSET * tolerance;
        return new Pair(
                turn(first),
                turn(second),
                Math.round((second.pose().x() - first.pose().x()) / step),
                Math.round((second.pose().y() - first.pose().y()) / step));
    }

    private Turn turn(Placement placement) {
        return new Turn(
                partNumbers.computeIfAbsent(placement.part(), part -> partNumbers.size()),
                placement.pose().rotationDegrees(),
                placement.pose().mirrored());
    }

    private void checkPair(String name, Copy first, Copy second) {
        Clearances.Breach breach = spacings.breach(first.shape(), first.motion(), second.shape(), second.motion());
        if (breach == null) {
            checkHoles(name, first, second);
            checkHoles(name, second, first);
        } else if (!shareALine(first, second)) {
            if (breach.overlaps()) {
                faults.add(Fault.Kind.OVERLAP, "%s: %s and %s overlap near %s.", name, first, second, breach.place());
            } else {
                faults.add(
                        Fault.Kind.SPACING,
                        "%s: %s and %s are closer than the spacing of %s near %s.",
                        name,
                        first,
                        second,
                        order.spacing(),
                        breach.place());
            }
        }
    }

    private boolean shareALine(Copy first, Copy second) {
        OptionalDouble kerf = order.commonLines().kerf(first.part().material());
        return kerf.isPresent() && !order.guillotine() && commonLines.allows(first, second, kerf.getAsDouble());
    }

    /** The two are known to be clear of each other, so a guest that meets the host without its holes lies in one. */
    private void checkHoles(String name, Copy host, Copy guest) {
        if (!host.part().fillHoles()
                && !host.shape().holes().isEmpty()
                && host.box().getArea() > guest.box().getArea()) {
            Shape solid = solids.computeIfAbsent(host.shape(), Shape::withoutHoles);
            if (spacings.breach(solid, host.motion(), guest.shape(), guest.motion()) != null) {
                faults.add(
                        Fault.Kind.IN_HOLE, "%s: %s lies in a hole of %s, which must stay empty.", name, guest, host);
            }
        }
    }
}
