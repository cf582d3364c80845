package io.nestline.model;

/**
 * What the shop adds to an order. Lengths are in the order's units.
 *
 * @param kerf of the widest tool, which needs room at zones and edges; 0 if it is not known
 * @param reach how far from a part the tool may harm the stock
 * @param leastRemnant the smallest offcut that the shop keeps
 * @param choosesSide whether a last sheet may be packed along its other side, if that leaves more useful remnants
 * @param mixesPrices whether stock that is priced by its area may stand beside stock that is priced in money
 */
public record ShopTerms(double kerf, double reach, RemnantSize leastRemnant, boolean choosesSide, boolean mixesPrices) {
    /** Leaves the order as it is. */
    public static final ShopTerms NONE = new ShopTerms(0, 0, RemnantSize.DEFAULT, false, false);
}
