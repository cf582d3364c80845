package io.nestline.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a layout stands in the order book. Times are in ISO 8601, UTC.
 *
 * @param cut how many of its {@code repeat} sheets are
 * @param dueAt the earliest of its orders', as {@code priority} is the highest
 * @param material with its thickness, as one label
 * @param nestId shared by the layouts that one search made
 * @param replacedBy the layout that an edit has put in its place
 * @param partArea in square metres, of the good copies on its sheets that are cut or still to be cut
 * @param scrapArea of those sheets likewise: what is neither a good copy nor an offcut
 */
public record LayoutStandingMessage(
        String layoutId,
        LayoutStatusMessage.Fate status,
        int repeat,
        int cut,
        @Nullable String machine,
        @Nullable String dueAt,
        int priority,
        @Nullable String material,
        String stockId,
        List<String> orderIds,
        String nestId,
        String publishedAt,
        @Nullable String replacedBy,
        double partArea,
        double scrapArea) {
    /** Those that are cut or still to be cut. */
    public int sheets() {
        return status == LayoutStatusMessage.Fate.WITHDRAWN ? cut : repeat;
    }
}
