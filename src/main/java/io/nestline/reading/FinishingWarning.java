package io.nestline.reading;

import io.nestline.model.Order;
import io.nestline.model.Saw;
import io.nestline.model.wording.Wording;
import java.util.List;
import java.util.Optional;

/** Names the parts of a guillotine order that the saw frees only in a rectangular blank. */
final class FinishingWarning {
    /** More ids than this make a sentence that nobody reads. */
    private static final int MOST_NAMED = 30;

    private FinishingWarning() {}

    static Optional<String> of(Order order) {
        List<String> ids = order.parts().stream()
                .filter(part -> order.guillotine() && part.quantity() + part.fillerQuantity() > 0)
                .filter(part -> !Saw.follows(part.shape().outer()))
                .map(part -> Wording.quoted(part.id()))
                .toList();
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The saw frees these parts only in a rectangular blank, so they need finishing: "
                + String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "")
                + ". It makes no arcs, and at most " + Saw.MOST_EDGES + " edges.");
    }
}
