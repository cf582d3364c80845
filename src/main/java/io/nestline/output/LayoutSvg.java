package io.nestline.output;

import io.nestline.model.Order;
import java.util.HashMap;
import java.util.Map;

/** Draws the layouts of one order. A part type has the same colour on all of them. Most of the work is in the constructor. */
final class LayoutSvg implements LayoutWriter {
    private final Order order;
    private final Map<String, PartStyle> styles = new HashMap<>();

    LayoutSvg(Order order) {
        this.order = order;
        order.parts().forEach(part -> styles.put(part.id(), new PartStyle(part, styles.size())));
    }

    @Override
    public String write(FinishedLayout finished) {
        return new LayoutPicture(order, finished, styles).draw();
    }
}
