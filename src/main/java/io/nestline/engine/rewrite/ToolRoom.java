package io.nestline.engine.rewrite;

import io.nestline.engine.plan.Assignment;
import io.nestline.geometry.Offsets;
import io.nestline.geometry.Pose;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Zone;
import io.nestline.model.wording.Wording;
import java.util.List;
import java.util.function.Function;

/** Leaves the tool room to go round every part: the search sees zones grown by the kerf, and a margin of at least that. */
final class ToolRoom {
    /** More than any path is off its true place. */
    private static final double PLAY_MILLIMETRES = 0.02;

    private ToolRoom() {}

    static Nesting nest(Assignment assignment, Function<Assignment, Nesting> search) {
        Order order = assignment.order();
        double kerf = assignment.shop().kerf();
        if (kerf == 0) {
            return search.apply(assignment);
        }
        // A saw's cuts end at the used length, which depends on the margin.
        boolean raises = kerf > order.margin()
                && !order.guillotine()
                && order.parts().stream()
                        .allMatch(part -> fits(part, kerf, order) || !fits(part, order.margin(), order));
        if (raises) {
            assignment
                    .log()
                    .warn("The parts keep " + Wording.number(kerf) + " "
                            + order.units().symbol()
                            + " from the stock's edge, more than the margin, so that the tool stays on the stock.");
        }
        double growth = kerf + PLAY_MILLIMETRES / order.units().millimetres();
        Order roomy = order.withMargin(raises ? kerf : order.margin())
                .withStock(order.stock().stream()
                        .map(entry -> entry.withZones(entry.zones().stream()
                                .map(zone -> new Zone(zone.quality(), Offsets.grown(zone.shape(), growth)))
                                .toList()))
                        .toList());
        return assignment.searchAs(roomy, search, Restocking.to(order, roomy));
    }

    /** By its box alone. A part as wide as its sheet is better cut with a warning than left out. */
    private static boolean fits(Part part, double margin, Order order) {
        List<Double> angles = part.rotations().isFree()
                ? Rotations.QUARTER_TURNS.degrees()
                : part.rotations().degrees();
        double lost = 2 * margin - order.units().tolerance();
        return angles.stream()
                .map(degrees ->
                        part.shape().outer().placed(Pose.turned(degrees, false)).bounds())
                .anyMatch(box -> order.stock().stream()
                        .filter(entry ->
                                entry.quantity() > 0 && entry.material().serves(part.material()))
                        .anyMatch(entry -> box.width() + lost <= entry.shape().extentX()
                                && box.height() + lost <= entry.shape().extentY()));
    }
}
