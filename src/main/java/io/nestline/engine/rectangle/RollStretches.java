package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs a long roll as stretches end to end, each searched as a sheet and repeated while its parts last. For one thread. */
final class RollStretches {
    /** Beyond this many pieces, a roll is too long to search as one. */
    static final int LEAST_PIECES = 800;

    /** A longer stretch loses less at its straight end, and is slower to search. */
    private static final double PIECES_A_STRETCH = 80;

    private static final int FIRST_STRETCHES = 20;

    /** Above 1, so that the small parts are kept to fill gaps with. */
    private static final double SIZE_POWER = 1.05;

    private final BoxSet boxes;
    private final Demand demand;
    private final SheetFiller filler;
    private final RandomSource random;
    private final double[] prices;

    RollStretches(BoxSet boxes, RandomSource random) {
        this.boxes = boxes;
        this.random = random;
        demand = boxes.demand();
        filler = new SheetFiller(boxes, true, random);
        prices = new double[demand.items()];
        Arrays.setAll(prices, item -> Math.pow(boxes.area(item), SIZE_POWER));
    }

    /** Packs the last of the best plan's patterns, which is a roll, again and again with more effort. */
    void run(BestPatterns best, Bin roll, Budget budget) {
        List<Pattern> sheets = new ArrayList<>(best.best().sheets());
        int[] copies = new int[demand.items()];
        sheets.get(sheets.size() - 1).counts().addTo(copies, 1);
        int pieces = Arrays.stream(copies).sum();
        double area = 0;
        long longest = 0;
        for (int item = 0; item < copies.length; item++) {
            area += copies[item] * boxes.area(item);
            for (Box box : boxes.of(item)) {
                longest = copies[item] > 0 && box.copies() == 1 ? Math.max(longest, box.width()) : longest;
            }
        }
        double typical = Math.max(2.0 * longest, PIECES_A_STRETCH * area / pieces / roll.height());
        int repeat = (int) Math.max(1, pieces / PIECES_A_STRETCH / FIRST_STRETCHES);
        for (double effort = 0.1; budget.spend(1) < 1; effort *= 2) {
            Bin stretch = roll.withWidth((long) (typical * (1 + 0.3 * random.share())));
            Fill joined = joined(stretch, copies.clone(), repeat, effort, budget);
            if (joined != null) {
                sheets.set(sheets.size() - 1, new FillPattern(demand, joined));
                best.offer(sheets);
            }
        }
    }

    /** Null if the budget ran out. */
    private @Nullable Fill joined(Bin stretch, int[] wanted, int repeat, double effort, Budget budget) {
        List<Piece> pieces = new ArrayList<>();
        double area = boxes.length(stretch.width()) * boxes.length(stretch.height());
        for (long end = 0; Arrays.stream(wanted).anyMatch(copies -> copies > 0); ) {
            Arrangement next = filler.best(stretch, null, prices, demand.share(wanted, repeat, area), effort, budget);
            if (next == null || budget.isSpent()) {
                return null;
            }
            for (int times = next.counts().timesWithin(wanted); times > 0; times--) {
                for (Piece piece : next.fill().pieces()) {
                    pieces.add(piece.moved(boxes.length(end), 0));
                }
                next.counts().addTo(wanted, -1);
                end += next.width();
            }
        }
        return Fill.tight(stretch.blank(), pieces);
    }
}
