package io.nestline.message;

/**
 * The measures of one nest, in the units of its order.
 *
 * @param lowerBoundSheets the fewest sheets that the placed parts need by their area alone, fillers aside
 * @param lowerBoundCost the least cost, likewise
 * @param scrapArea stock that is neither part nor offcut
 * @param pierces contours to cut, outer ones and holes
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
        double seconds,
        long evaluations,
        long cacheHits,
        long cacheMisses) {
    /** For an order that was not nested. */
    public static final Figures NONE = new Figures(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
