package io.nestline.engine.pattern;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Kind;
import java.util.Arrays;
import java.util.List;

/** What a copy of each item is worth to a search that works on fills, and how many it may take. For one thread. */
public final class Prices {
    /** Below 1, so that of items with equal worth for their area the larger is drawn, as it is the harder to place. */
    private static final double AREA_POWER = 0.9;

    /** On a price, when a copy is drawn. Without it the same few items would fill every pattern. */
    private static final double MOST_NOISE = 0.4;

    private final Demand demand;
    private final double[] prices;
    private final int[] wanted;
    private final double[] merits;

    public Prices(Demand demand, double[] prices, int[] wanted) {
        this.demand = demand;
        this.prices = prices;
        this.wanted = wanted;
        merits = new double[prices.length];
        Arrays.setAll(merits, item -> of(demand.kind(item)) / Math.pow(demand.area(item), AREA_POWER));
    }

    /** What so many copies of each item are worth. */
    public static double total(double[] prices, int[] copies) {
        double total = 0;
        for (int item = 0; item < prices.length; item++) {
            total += prices[item] * copies[item];
        }
        return total;
    }

    /** Never quite 0, so that it can be divided by. */
    public double of(Kind kind) {
        return prices[demand.item(kind)] + 1e-30;
    }

    public double of(Fill fill) {
        return fill.pieces().stream().mapToDouble(piece -> of(piece.kind())).sum();
    }

    /** The copies that are wanted besides these, by item. */
    public int[] left(List<Piece> pieces) {
        int[] left = wanted.clone();
        pieces.forEach(piece -> left[demand.item(piece.kind())]--);
        return left;
    }

    /** An item that has copies left and at most the area, the dearer for its area the likelier; -1 if there is none. */
    public int draw(int[] left, double room, RandomSource random) {
        int best = -1;
        double most = -1;
        double noise = MOST_NOISE * random.share();
        for (int item = 0; item < left.length; item++) {
            if (left[item] > 0 && demand.area(item) <= room * (1 + 1e-9)) {
                double merit = merits[item] * (1 - noise * Math.log(random.share()));
                if (merit > most) {
                    most = merit;
                    best = item;
                }
            }
        }
        return best;
    }

    /** Draws copies besides the pieces until they take up an area, and returns them by the index of their kind. */
    public int[] drawAll(List<Piece> pieces, double area, RandomSource random) {
        int[] left = left(pieces);
        int[] drawn = new int[left.length];
        double room = area;
        for (int item = draw(left, room, random); item >= 0; item = draw(left, room, random)) {
            // Small parts come several at a time, or a sheet of thousands would take as many draws.
            int copies = Math.min(left[item], 1 + (int) (0.05 * room / demand.area(item)));
            drawn[item] += copies;
            left[item] -= copies;
            room -= copies * demand.area(item);
        }
        return demand.byKind(drawn);
    }
}
