package io.nestline.engine.construction;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Takes sheet after sheet from the stock, each the best buy for what is left, and repeats it while its parts last. */
public final class SheetSequence {
    /** How many of the cheapest blanks are tried for a sheet, since an order may list a thousand remnants. */
    private static final int MOST_TRIED = 4;

    private static final Comparator<Fill> BY_PRICE =
            Comparator.comparingDouble(fill -> fill.blank().cost(fill.length()) / fill.partArea());

    private final Catalogue catalogue;
    private final BiFunction<Blank, int[], Fill> filler;
    private final List<Blank> cheapestFirst;

    /** {@code filler} makes a tight fill of a blank from the copies wanted, highest priority first. */
    public SheetSequence(Catalogue catalogue, BiFunction<Blank, int[], Fill> filler) {
        this.catalogue = catalogue;
        this.filler = filler;
        cheapestFirst = new ArrayList<>(catalogue.blanks());
        cheapestFirst.sort(Comparator.comparingDouble(Blank::costPerArea));
    }

    /** Adds sheets to {@code settled} until all is placed or the stock runs out. */
    public Plan complete(List<Fill> settled) {
        List<Fill> fills = new ArrayList<>(settled);
        int[] wanted = new Plan(settled).missing(catalogue.quantities());
        int[] atHand = new Plan(settled).sheetsLeft(catalogue.blanks());
        fills.addAll(repeated(wanted, atHand, () -> best(wanted, atHand)));
        return Plan.inCuttingOrder(fills);
    }

    /**
     * Cuts each sheet that {@code next} makes as often as its copies and its stock last, until it makes no more.
     *
     * @param wanted by the index of their kind. These and the sheets {@code atHand} are counted down for {@code next} to see
     */
    public static List<Fill> repeated(int[] wanted, int[] atHand, Supplier<Optional<Fill>> next) {
        List<Fill> fills = new ArrayList<>();
        for (Optional<Fill> sheet = next.get(); sheet.isPresent(); ) {
            int repeat = take(sheet.get(), wanted, atHand);
            fills.addAll(Collections.nCopies(repeat, sheet.get()));
            sheet = repeat > 0 ? next.get() : Optional.empty();
        }
        return fills;
    }

    /** A plan that cuts this one's best buy as often as the order allows, if that is several times more than now. */
    public Optional<Plan> repeatingTheBest(Plan plan) {
        return plan.fills().stream().min(BY_PRICE).flatMap(best -> {
            int repeat = take(best, catalogue.quantities(), catalogue.sheetsAtHand());
            return repeat < plan.repeats(best) + 3
                    ? Optional.empty()
                    : Optional.of(complete(Collections.nCopies(repeat, best)));
        });
    }

    /** The sheet that takes the most area for its cost, among those that take the highest priority. */
    public Optional<Fill> best(int[] wanted, int[] atHand) {
        List<Fill> tried = new ArrayList<>();
        boolean anyWanted = catalogue.kindsByRank().stream().anyMatch(kind -> wanted[kind.index()] > 0);
        for (Blank blank : cheapestFirst) {
            if (anyWanted && atHand[blank.index()] > 0 && tried.size() < MOST_TRIED) {
                Fill fill = filler.apply(blank, wanted);
                if (!fill.pieces().isEmpty()) {
                    tried.add(fill);
                }
            }
        }
        return tried.stream()
                .min(Comparator.comparingDouble((Fill fill) ->
                                -fill.pieces().get(0).kind().part().priority())
                        .thenComparing(BY_PRICE));
    }

    /** Takes the fill's pieces and sheet as often as both last, and returns how often. */
    private static int take(Fill fill, int[] wanted, int[] atHand) {
        int[] used = fill.counts(wanted.length);
        int repeat = atHand[fill.blank().index()];
        for (int kind = 0; kind < used.length; kind++) {
            repeat = used[kind] == 0 ? repeat : Math.min(repeat, wanted[kind] / used[kind]);
        }
        for (int kind = 0; kind < used.length; kind++) {
            wanted[kind] -= repeat * used[kind];
        }
        atHand[fill.blank().index()] -= repeat;
        return repeat;
    }
}
