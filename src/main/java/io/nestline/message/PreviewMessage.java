package io.nestline.message;

import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Part;
import io.nestline.model.PartDetails;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last sheet of a nesting that is still being tightened, to be looked at. It is not verified: never cut it. */
public record PreviewMessage(
        StockMessage stock, double usedLength, List<PartMessage> parts, List<PlacementMessage> placements) {
    /** Placements and vertices together; about 250 kB. */
    private static final int MOST_ITEMS = 6000;

    private static final int ITEMS_PER_PLACEMENT = 3;

    /** None if there is no layout, or it would make the message bulky. */
    static @Nullable PreviewMessage of(String orderId, Nesting nesting) {
        if (nesting.layouts().isEmpty()) {
            return null;
        }
        Layout last = nesting.layouts().get(nesting.layouts().size() - 1);
        Map<String, Part> parts = new LinkedHashMap<>();
        last.placements().forEach(placement -> parts.put(placement.part().id(), placement.part()));
        int vertices = parts.values().stream()
                .flatMap(part -> part.shape().contours().stream())
                .mapToInt(contour -> contour.vertices().size())
                .sum();
        if (vertices + ITEMS_PER_PLACEMENT * last.placements().size() > MOST_ITEMS) {
            return null;
        }
        return new PreviewMessage(
                StockMessage.toCut(last.stock().withMetadata(null)),
                last.usedLength(),
                parts.values().stream()
                        .map(part -> PartMessage.of(part.withDetails(PartDetails.NONE)))
                        .toList(),
                last.placements().stream()
                        .map(placement -> PlacementMessage.of(orderId, placement))
                        .toList());
    }
}
