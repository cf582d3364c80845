package io.nestline.verify;

import io.nestline.geometry.Bounds;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Makes a layout's guillotine cuts one by one, on the stock's bounding box, and sees that the saw can make them and that
 * they free every part whole.
 */
final class CutReplay {
    private final double tolerance;
    private final SawRules saw;
    private final Faults faults;

    CutReplay(Order order, Faults faults) {

        this.tolerance = order.units().tolerance();
        this.saw = new SawRules(order, faults);
        this.faults = faults;
    }

    void check(String name, Layout layout, List<Copy> copies) {
        Bounds box = layout.stock().shape().bounds();
        double end = layout.stock().isRoll() ? layout.usedLength() : box.maxX();
        Slab sheet = saw.uncut(new Bounds(box.minX(), box.minY(), end, box.maxY()), copies);
        List<Slab> slabs = new ArrayList<>(List.of(sheet));
        for (int index = 0; index < layout.cuts().size(); index++) {
            Cut cut = layout.cuts().get(index);
            Point from = new Point(cut.fromX(), cut.fromY());
            Point to = new Point(cut.toX(), cut.toY());
            Point along = to.minus(from);
            Slab slab = sheet.holding(from.plus(along, 0.5));
            OptionalInt fromStage = slab.stageAt(from, tolerance);
            OptionalInt toStage = slab.stageAt(to, tolerance);
            if (!(along.length() > 0) || fromStage.isEmpty() || toStage.isEmpty()) {
                faults.add(
                        Fault.Kind.GUILLOTINE, "%s: cut %s does not run from edge to edge of one piece.", name, index);
                return;
            }
            int before = Math.max(fromStage.getAsInt(), toStage.getAsInt());
            int stage = saw.isSlanted(along) ? Math.max(1, before) : before + 1;
            if (!saw.checkCut(name, index, along, stage, slab)) {
                return;
            }
            Copy severed = divide(slab, from, along, stage, slabs);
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
            } else if (slab.copies.size() == 1) {
                saw.checkCutToSize(name, slab.copies.get(0), slab);
            }
        }
    }

    /** Returns a part that the cut would run through, if there is one. */
    private @Nullable Copy divide(Slab slab, Point from, Point along, int stage, List<Slab> slabs) {
        Point leftwards = along.left().unit();

        List<Slab> halves = slab.divide(from, leftwards, stage);
        for (Copy copy : slab.copies) {
            double toLeft = copy.reach(from, leftwards);
            double toRight = copy.reach(from, leftwards.times(-1));
            if (Math.min(toLeft, toRight) > tolerance) {
                return copy;
            }
            halves.get(toLeft > toRight ? 0 : 1).copies.add(copy);
        }
        // A long row of cuts would otherwise keep room for all its parts at every step.
        slab.copies.clear();
        slab.copies.trimToSize();
        slabs.addAll(halves);
        return null;
    }
}
