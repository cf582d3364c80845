package io.nestline.job;

import io.nestline.message.error.ErrorMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;

/** Refuses fixed copies that could not stand in a valid layout. */
final class FixedCheck {
    private static final int MOST_ERRORS = 100;

    private FixedCheck() {}

    /** Each fault is an error of the {@link InvalidOrderException}, with the path of its placement. */
    static void require(Order order) {
        List<ErrorMessage> errors = new ArrayList<>();
        for (Layout layout : order.fixedLayouts()) {
            String path = "stock[" + order.stock().indexOf(layout.stock()) + "].fixed";
            for (Fault fault : Verifier.checkSheet(order, layout)) {
                List<String> paths = fault.placements().stream()
                        .map(index -> path + "[" + index + "]")
                        .toList();
                errors.add(new ErrorMessage(
                        paths.isEmpty() ? path : paths.get(0),
                        fault.message().replaceFirst("^Layout 1:?", "On this sheet:")
                                + (paths.size() > 1 ? " The other is " + paths.get(1) + "." : "")
                                + " Correct the placement, or the order's rules."));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidOrderException(
                    order.id(), errors.stream().limit(MOST_ERRORS).toList());
        }
    }
}
