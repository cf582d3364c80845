package io.nestline.verify;

import io.nestline.geometry.Bounds;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;

/** What an order's saw asks of a plan of cuts: its stages, its first cut, and rectangles that come off at their size. */
final class SawRules {
    private final Saw saw;
    private final double halfSpacing;
    private final double tolerance;

    private final Faults faults;

    SawRules(Order order, Faults faults) {
        this.saw = order.saw();
        this.halfSpacing = order.spacing() / 2;
        this.tolerance = order.units().tolerance();

        this.faults = faults;
    }

    /** The sheet with its parts. One that is a single strip has had its first stage, in its two edges along that axis. */
    Slab uncut(Bounds sheet, List<Copy> copies) {
        boolean stripAlongX = saw.firstCut() == Saw.FirstCut.X
                && leaveNoLane(copies, Envelope::getMinY, Envelope::getMaxY, sheet.minY(), sheet.maxY());
        boolean stripAlongY = saw.firstCut() == Saw.FirstCut.Y
                && leaveNoLane(copies, Envelope::getMinX, Envelope::getMaxX, sheet.minX(), sheet.maxX());
        Slab slab = new Slab(List.of(
                new Slab.Corner(new Point(sheet.minX(), sheet.minY()), stripAlongX ? 1 : 0),
                new Slab.Corner(new Point(sheet.maxX(), sheet.minY()), stripAlongY ? 1 : 0),
                new Slab.Corner(new Point(sheet.maxX(), sheet.maxY()), stripAlongX ? 1 : 0),
                new Slab.Corner(new Point(sheet.minX(), sheet.maxY()), stripAlongY ? 1 : 0)));
        slab.copies.addAll(copies);
        return slab;
    }

    /** Whether the parts' projections, with half the spacing on each side, leave no place for a cut between the edges. */
    private boolean leaveNoLane(
            List<Copy> copies,
            ToDoubleFunction<Envelope> low,
            ToDoubleFunction<Envelope> high,
            double nearEdge,
            double farEdge) {
        // Two projections that only touch have the whole spacing between their parts, which is what a cut needs.
        double coveredTo = nearEdge + tolerance;
        for (Envelope box : copies.stream()
                .map(Copy::box)
                .sorted(Comparator.comparingDouble(low))
                .toList()) {
            if (low.applyAsDouble(box) - halfSpacing > coveredTo) {
                break;
            }
            double reach = high.applyAsDouble(box) + halfSpacing;
            if (reach >= farEdge - tolerance) {
                return true;
            }
            coveredTo = Math.max(coveredTo, reach - tolerance);
        }
        return false;
    }

    boolean isSlanted(Point along) {
        return Math.min(Math.abs(along.x()), Math.abs(along.y())) > tolerance;
    }

    /** Says whether the saw can make this cut in the slab, and notes the fault if not. */
    boolean checkCut(String name, int index, Point along, int stage, Slab slab) {
        boolean trims = saw.trim() && slab.copies.size() <= 1;
        if (stage - (trims ? 1 : 0) > saw.stages()) {
            faults.add(
                    Fault.Kind.GUILLOTINE,
                    "%s: cut %s is of stage %s, but the saw has %s stages%s.",
                    name,
                    index,
                    stage,
                    saw.stages(),
                    saw.trim() ? ", and one more only in a piece with at most one part" : "");
            return false;
        }
        double drift = switch (saw.firstCut()) {
            case X -> along.y();
            case Y -> along.x();
            case ANY -> 0;
        };
        // Any later cut across ends on an edge that the first stage has made.
        boolean comesFirst = slab.corners.stream().allMatch(corner -> corner.stage() == 0);
        if (comesFirst && Math.abs(drift) > tolerance) {
            faults.add(
                    Fault.Kind.GUILLOTINE,
                    "%s: cut %s is of the first stage, but does not run along %s.",
                    name,
                    index,
                    saw.firstCut() == Saw.FirstCut.X ? "x" : "y");
            return false;
        }
        return true;
    }

    /** Without this, a plan could keep to its stages by leaving cuts out. */
    void checkCutToSize(String name, Copy copy, Slab slab) {
        if (!saw.limitsStages() || !isUprightRectangle(copy)) {
            return;
        }
        Envelope allowed = new Envelope(copy.box());
        allowed.expandBy(halfSpacing + tolerance);
        slab.corners.stream()
                .map(Slab.Corner::point)
                .filter(corner -> !allowed.contains(corner.x(), corner.y()))
                .findFirst()
                .ifPresent(corner -> faults.add(
                        Fault.Kind.GUILLOTINE,
                        "%s: %s is not cut to size: its piece reaches to %s.",
                        name,
                        copy,
                        corner));
    }

    /** Sawn parts are convex, so one that reaches into all four corners of its box fills it. */
    private boolean isUprightRectangle(Copy copy) {
        Envelope box = copy.box();
        for (int signX = -1; signX <= 1; signX += 2) {
            for (int signY = -1; signY <= 1; signY += 2) {
                Point corner =
                        new Point(signX < 0 ? box.getMinX() : box.getMaxX(), signY < 0 ? box.getMinY() : box.getMaxY());
                if (copy.reach(corner, new Point(signX / Math.sqrt(2), signY / Math.sqrt(2))) < -tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
