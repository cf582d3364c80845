package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.geometry.Offsets;
import io.nestline.geometry.Pose;
import io.nestline.message.error.Wording;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import io.nestline.model.Zone;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Leaves the tool room to go round every part: the search sees zones grown by the kerf, and a margin of at least that. */
final class ToolRoom {
    /** More than any path is off its true place. */
    private static final double PLAY_MILLIMETRES = 0.02;

    private final Order order;
    private final Order roomy;
    private final Map<String, Stock> stock;

    ToolRoom(Order order, double kerf) {
        this.order = order;
        stock = order.stock().stream().collect(Collectors.toMap(Stock::id, entry -> entry));
        // A saw's cuts end at the used length, which depends on the margin.
        boolean raises = kerf > order.margin()
                && !order.guillotine()
                && order.parts().stream().allMatch(part -> fits(part, kerf) || !fits(part, order.margin()));
        double growth = kerf + PLAY_MILLIMETRES / order.units().millimetres();
        roomy = kerf == 0
                ? order
                : order.withMargin(raises ? kerf : order.margin())
                        .withStock(order.stock().stream()
                                .map(entry -> entry.withZones(entry.zones().stream()
                                        .map(zone -> new Zone(zone.quality(), Offsets.grown(zone.shape(), growth)))
                                        .toList()))
                                .toList());
    }

    /** By its box alone. A part as wide as its sheet is better cut with a warning than left out. */
    private boolean fits(Part part, double margin) {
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

    Order forTheSearch() {
        return roomy;
    }

    List<String> warnings() {
        return roomy.margin() > order.margin()
                ? List.of("The parts keep " + Wording.number(roomy.margin()) + " "
                        + order.units().symbol()
                        + " from the stock's edge, more than the margin, so that the tool stays on the stock.")
                : List.of();
    }

    Outcome restored(Outcome found) {
        return roomy.equals(order) ? found : Outcomes.restocked(found, stock, roomy.margin() - order.margin());
    }
}
