package io.nestline.engine.volume;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Separator;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Prices;
import io.nestline.engine.pattern.Pricing;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a sheet of any shapes worth more. It drops in more than is likely to fit, separates the pieces, and takes out
 * those that are most in the way for their worth. The shares were set on garment parts in quantity. For one thread.
 */
public final class OverlapPricing implements Pricing {

    /** Failures that end the briefest search. More give a better pattern, and fewer of them. */
    private static final int ATTEMPTS = 3;

    /** By what share of the sheet an attempt typically dares to be denser than the densest so far. */
    private static final double DARING = 0.05;

    /** The share of the attempts that make room for a dear piece of any size, and do not only fill the waste. */
    private static final double TRADE_SHARE = 0.7;

    /** Of the separator's usual patience. Many hasty attempts find more than a few thorough ones. */
    private static final double PATIENCE = 0.1;

    /** An attempt ends once it has lost this share of the sheet's worth. */
    private static final double MOST_LOSS = 0.1;

    /** Of the sheet's worth: a typical loss that is still taken, so that the search leaves a dead end. */
    private static final double TEMPERATURE = 0.005;

    private final Demand demand;
    private final Searcher searcher;
    private final Packer packer;
    private final RandomSource random;
    private final FillCheck check;
    private double densest = 0.5;

    public OverlapPricing(Demand demand, Searcher searcher) {
        this.demand = demand;
        this.searcher = searcher;
        packer = new Packer(demand.catalogue(), evaluations -> 1);
        random = searcher.random();
        check = new FillCheck(demand.catalogue());
    }

    @Override
    public @Nullable Pattern best(
            Blank blank, @Nullable Pattern start, double[] itemPrices, int[] wanted, double effort, Budget budget) {
        Prices prices = new Prices(demand, itemPrices, wanted);
        Fill sheet = new Fill(blank, blank.length(), List.of());
        double attempts = effort * ATTEMPTS;
        if (start != null && start.blank().equals(blank)) {
            sheet = start.within(wanted).fill().opened();
        } else {
            sheet = packer.topUp(sheet, prices.drawAll(List.of(), sheet.room(), random), false);
            attempts *= 2;
        }
        Fill best = sheet;
        for (int failures = 0; failures < attempts && budget.spend(wanted.length) < 1; ) {
            Fill next = thinned(overfilled(sheet, prices), prices, prices.of(sheet), budget);
            if (next != null && prices.of(next) < prices.of(sheet)) {
                next = toppedUp(next, prices, sheet.partArea() - next.partArea(), budget);
            }
            if (next != null && prices.of(next) >= prices.of(sheet) * (1 + TEMPERATURE * Math.log(random.share()))) {
                sheet = next;
            }
            if (prices.of(sheet) > prices.of(best)) {
                best = sheet;
            } else {
                failures++;
            }
        }
        return best.pieces().isEmpty() ? null : new FillPattern(demand, best);
    }

    private Fill overfilled(Fill sheet, Prices prices) {
        double capacity = sheet.blank().usableArea(sheet.length());
        densest = Math.max(densest, sheet.partArea() / capacity);
        double room = (densest - DARING * Math.log(random.share())) * capacity - sheet.partArea();
        List<Piece> pieces = new ArrayList<>(sheet.pieces());
        int dear = random.share() < TRADE_SHARE ? prices.draw(prices.left(pieces), capacity, random) : -1;
        if (dear >= 0) {
            Piece gone = null;
            for (room -= demand.area(dear);
                    room < 0 && !pieces.isEmpty();
                    room += gone.kind().area()) {
                gone = pieces.remove(toGiveWay(pieces, dear, gone));
            }
            Piece added = anywhere(dear, sheet);
            pieces.add(gone == null ? added : new Piece(added.kind(), added.orientation(), gone.x(), gone.y()));
        }
        int[] more = prices.drawAll(pieces, room, random);
        for (int item = 0; item < demand.items(); item++) {
            for (int copy = 0; copy < more[demand.kind(item).index()]; copy++) {
                pieces.add(anywhere(item, sheet));
            }
        }
        return sheet.withPieces(pieces);
    }

    /** Large pieces are the likelier, and those near the last that went, so that the room is in one place. */
    private int toGiveWay(List<Piece> pieces, int item, @Nullable Piece last) {
        double[] odds = new double[pieces.size()];
        Arrays.setAll(odds, at -> {
            Piece piece = pieces.get(at);
            double size = piece.orientation().size();
            double distance = last == null ? 1 : 0.01 * size + Math.hypot(last.x() - piece.x(), last.y() - piece.y());
            return (demand.item(piece.kind()) == item ? 1e-9 : 1) * size / (distance * distance);
        });
        return random.weighted(odds);
    }

    /** The fill with pieces taken out until the rest separate; null if that leaves it far below a worth. */
    private @Nullable Fill thinned(Fill overfull, Prices prices, double toBeat, Budget budget) {
        Fill fill = overfull;
        for (double least = toBeat; prices.of(fill) > least && !budget.isSpent(); least = (1 - MOST_LOSS) * toBeat) {
            Separator separator = searcher.separator(List.of(fill));
            Fill separated = separated(separator, fill, budget);
            if (separated != null || separator.loss() == Double.POSITIVE_INFINITY) {
                return separated;
            }
            fill = withoutTheWorst(separator.fills().get(0), prices);
        }
        return null;
    }

    private Fill withoutTheWorst(Fill fill, Prices prices) {
        Separator overlaps = searcher.separator(List.of(fill));
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        int worst = 0;
        double most = 0;
        for (int at = 0; at < pieces.size(); at++) {
            double blame = overlaps.loss(at) / prices.of(pieces.get(at).kind()) * (1 + 0.3 * random.share());
            if (blame > most) {
                most = blame;
                worst = at;
            }
        }
        pieces.remove(worst);
        return fill.withPieces(pieces);
    }

    /** Tries ever smaller pieces in about an area that was freed. */
    private Fill toppedUp(Fill sheet, Prices prices, double freed, Budget budget) {
        Fill fill = sheet;
        for (double room = 1.2 * freed; !budget.isSpent(); ) {
            int item = prices.draw(prices.left(fill.pieces()), room, random);
            if (item < 0) {
                break;
            }
            List<Piece> pieces = new ArrayList<>(fill.pieces());
            pieces.add(anywhere(item, fill));
            Fill more = fill.withPieces(pieces);
            Fill separated = separated(searcher.separator(List.of(more)), more, budget);
            room = separated == null ? demand.area(item) / 2 : room - demand.area(item);
            fill = separated == null ? fill : separated;
        }
        return fill;
    }

    private @Nullable Fill separated(Separator separator, Fill fill, Budget budget) {
        separator.separate((int) (PATIENCE * Patience.of(List.of(fill))), budget);
        return searcher.finish(separator, fill.length(), budget)
                .map(fills -> fills.get(0))
                .filter(check::passes)
                .map(Fill::opened)
                .orElse(null);
    }

    private Piece anywhere(int item, Fill sheet) {
        Kind kind = demand.kind(item);
        Orientation turn = kind.orientations()[random.below(kind.orientations().length)];
        return new Piece(
                kind,
                turn,
                random.share() * sheet.length(),
                random.share() * sheet.blank().height());
    }
}
