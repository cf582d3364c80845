package io.nestline.verify;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.model.Order;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Checks parts against one entry of the stock: its edges, its holes and its zones. */
final class StockCheck {
    private static final Motion STILL = Motion.of(Pose.turned(0, false));

    private final Stock stock;
    private final Bounds bounds;
    private final double margin;
    private final double tolerance;
    private final Faults faults;
    private final Clearances margins;
    private final Clearances touching;

    /** Where there is no material, as shapes: a frame around the outline, and each hole. */
    private final List<Shape> voids = new ArrayList<>();

    private final List<Envelope> zoneBoxes;

    StockCheck(Order order, Stock stock, Faults faults) {
        this.stock = stock;
        this.faults = faults;
        bounds = stock.shape().bounds();
        margin = order.margin();
        tolerance = order.units().tolerance();
        margins = new Clearances(margin, tolerance);
        touching = new Clearances(0, tolerance);
        if (stock.shape() instanceof StockShape.Irregular irregular) {
            Shape frame = Shape.rectangle(3 * bounds.width(), 3 * bounds.height())
                    .placed(new Pose(bounds.minX() - bounds.width(), bounds.minY() - bounds.height(), 0, false));
            voids.add(new Shape(frame.outer(), List.of(irregular.outline().outer())));
            irregular.outline().holes().forEach(hole -> voids.add(new Shape(hole, List.of())));
        }
        zoneBoxes = stock.zones().stream()
                .map(zone -> zone.shape().bounds())
                .map(box -> new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))
                .toList();
    }

    void check(String name, Copy copy) {
        if (checkBox(name, copy)) {
            checkOutline(name, copy);
        }
        for (int index = 0; index < zoneBoxes.size(); index++) {
            Zone zone = stock.zones().get(index);
            boolean allowed = zone.quality() >= copy.part().minQuality().orElse(Double.POSITIVE_INFINITY);
            if (!allowed && zoneBoxes.get(index).intersects(copy.box())) {
                Clearances.Breach breach = touching.breach(zone.shape(), STILL, copy.shape(), copy.motion());
                if (breach != null) {
                    faults.add(
                            Fault.Kind.ZONE,
                            "%s: %s lies on a zone of quality %s near %s.",
                            name,
                            copy,
                            zone.quality(),
                            breach.place());
                }
            }
        }
    }

    private boolean checkBox(String name, Copy copy) {
        Envelope box = copy.box();
        double clearance = Math.min(
                Math.min(box.getMinX() - bounds.minX(), bounds.maxX() - box.getMaxX()),
                Math.min(box.getMinY() - bounds.minY(), bounds.maxY() - box.getMaxY()));
        if (clearance < -tolerance) {
            faults.add(Fault.Kind.OUTSIDE_STOCK, "%s: %s reaches %s beyond the stock.", name, copy, -clearance);
        } else if (clearance < margin - tolerance) {
            faults.add(
                    Fault.Kind.MARGIN,
                    "%s: %s is %s from the edge, but the margin is %s.",
                    name,
                    copy,
                    clearance,
                    margin);
        }
        return clearance >= margin - tolerance;
    }

    private void checkOutline(String name, Copy copy) {
        for (Shape empty : voids) {
            Clearances.Breach breach = margins.breach(empty, STILL, copy.shape(), copy.motion());
            if (breach != null) {
                faults.add(
                        breach.overlaps() ? Fault.Kind.OUTSIDE_STOCK : Fault.Kind.MARGIN,
                        "%s: %s %s near %s.",
                        name,
                        copy,
                        breach.overlaps() ? "reaches beyond the stock" : "is closer to an edge than the margin",
                        breach.place());
                return;
            }
        }
    }
}
