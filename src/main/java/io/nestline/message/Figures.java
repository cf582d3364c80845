package io.nestline.message;

import io.nestline.model.PhaseFigures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one nest, in the units of its order.
 *
 * @param lowerBoundSheets no plan of the placed parts, fillers aside, takes fewer sheets
 * @param lowerBoundCost the least cost, likewise
 * @param scrapArea stock that is neither part nor offcut
 * @param pierces contours to cut, outer ones and holes, and slits
 * @param sawLength of all guillotine cuts; it and {@code sawCuts}, their number, come with guillotine orders only
 * @param rapidDistance travelled between cuts; it and {@code machineSeconds} come with G-code only
 * @param cacheHits in the type cache and the sequence cache together, as are {@code cacheMisses}
 * @param sequenceCacheHits placements that a strategy's sequence cache supplied, if it has one
 * @param phases of the search, in the order in which they ran; absent where there was none, and in what earlier releases stored
 */
public record Figures(
        double utilization,
        double netUtilization,
        int sheets,
        double cost,
        int lowerBoundSheets,
        double lowerBoundCost,
        int partsPlaced,
        int partsUnplaced,
        double partArea,
        double stockArea,
        double offcutArea,
        double scrapArea,
        double cutLength,
        long pierces,
        @Nullable Double sawLength,
        @Nullable Long sawCuts,
        @Nullable Double rapidDistance,
        @Nullable Double machineSeconds,
        double seconds,
        long evaluations,
        long cacheHits,
        long cacheMisses,
        @Nullable Long sequenceCacheHits,
        @Nullable Long sequenceCacheMisses,
        @Nullable List<PhaseFigures> phases) {
    /** For an order that was not nested. */
    public static final Figures NONE =
            new Figures(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, null, null, null, null, 0, 0, 0, 0, null, null, null);
}
