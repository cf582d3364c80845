package io.nestline.model;

import java.util.Set;

/**
 * What the shop adds to an order. Lengths are in the order's units.
 *
 * @param kerf of the widest tool, which needs room at zones and edges; 0 if it is not known
 * @param reach how far from a part the tool may harm the stock
 * @param leastRemnant the smallest offcut that the shop keeps
 * @param choosesSide whether a last sheet may be packed along its other side, if that leaves more useful remnants
 * @param mixesPrices whether stock that is priced by its area may stand beside stock that is priced in money
 * @param laterParts the ids of parts that are not due yet, and may fill the sheets of those that are. Each has the
 *     quantity 0 and its open copies as fillers. The order lists them last, the soonest due first
 */
public record ShopTerms(
        double kerf,
        double reach,
        RemnantSize leastRemnant,
        boolean choosesSide,
        boolean mixesPrices,
        Set<String> laterParts) {
    /** Leaves the order as it is. */
    public static final ShopTerms NONE = new ShopTerms(0, 0, RemnantSize.DEFAULT, false, false);

    public ShopTerms {
        laterParts = Set.copyOf(laterParts);
    }

    /** For an order whose parts are all due. */
    public ShopTerms(double kerf, double reach, RemnantSize leastRemnant, boolean choosesSide, boolean mixesPrices) {
        this(kerf, reach, leastRemnant, choosesSide, mixesPrices, Set.of());
    }

    public ShopTerms withLaterParts(Set<String> laterParts) {
        return new ShopTerms(kerf, reach, leastRemnant, choosesSide, mixesPrices, laterParts);
    }

    public ShopTerms withChoosesSide(boolean choosesSide) {
        return new ShopTerms(kerf, reach, leastRemnant, choosesSide, mixesPrices, laterParts);
    }
}
