package io.nestline.engine.driver;

import io.nestline.engine.growth.Fillers;
import io.nestline.engine.growth.Grower;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.shortening.Polisher;
import io.nestline.engine.shortening.Race;
import io.nestline.engine.shortening.Shortener;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.volume.Blocks;
import io.nestline.engine.volume.DenseSheets;
import io.nestline.engine.volume.MixedSheets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The phases that work on the parts' outlines. Each says when it runs, and takes its share of the budget it is given. */
final class OverlapPhases {
    /** Beyond this many pieces, searching all at once is slower than searching a part and repeating it. */
    private static final int VOLUME = 400;

    /** In distance fields a walk of more pieces needs all the time there is, and the threads share it. */
    private static final int MOST_RACING_IN_FIELDS = 100;

    /** A sheet of more pieces than this takes longer to separate or press than any time limit allows. */
    private static final int MOST_PIECES_AT_ONCE = 20_000;

    /** Of the shortening, for parts that may turn off the angles that have tables. From 0.3 to 0.65 it matters little. */
    private static final double TURNING_SHARE = 0.45;

    private static final int LEAST_TURNING_IN_PRESSES = 40;

    private static final int MANY_REPEATS = 5;
    private static final double VOLUME_SHARE = 0.65;

    /** Beyond this many pieces, the later phases reach too few of them to matter. */
    private static final int HUGE = 5000;

    private static final double HUGE_SHARE = 0.9;

    /** Sheets with fewer pieces than this are found sooner at the programme's prices than by shortening. */
    private static final int PIECES_A_DENSE_SHEET = 40;

    /** Beyond this the programme of patterns is too large, and sheets repeat too seldom for a share of the order. */
    private static final int MANY_KINDS = 260;

    private static final int PIECES_A_MIXED_SHEET = 12;

    private static final double GROWTH_SHARE = 0.9;

    /** With sheets to spare, what is left over most likely fits nowhere, and the time is better spent on the rest. */
    private static final double DOUBTFUL_GROWTH_SHARE = 0.25;

    private static final double POLISH_SHARE = 0.04;
    private static final double PLAIN_POLISH_SHARE = 0.01;

    private final Planning planning;
    private final Catalogue catalogue;
    private final Searchers searchers;
    private final Incumbent incumbent;
    private final boolean plain;
    private @Nullable Plan loose;

    OverlapPhases(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
        searchers = planning.searchers;
        incumbent = planning.incumbent;
        plain = catalogue.kindsByRank().stream().allMatch(Kind::isPlain);
    }

    double polishShare() {
        return plain ? PLAIN_POLISH_SHARE : POLISH_SHARE;
    }

    void layLattices(Budget budget) {
        if (!budget.isSpent()) {
            Plan plan = planning.packer.sheets(true).complete(List.of());
            loose = plan.isBetterThan(planning.first) ? plan : planning.first;
            planning.pool.addAll(planning.demand.patterns(plan));
            planning.offer(plan);
        }
    }

    void repeatDenseSheets(Budget budget) {
        Plan first = incumbent.best();
        boolean repeats = first.fills().stream().anyMatch(fill -> first.repeats(fill) >= MANY_REPEATS);
        if ((first.pieceCount() <= VOLUME && !repeats) || budget.isSpent()) {
            return;
        }
        if (first.fills().size() == 1) {
            repeatBlocks(first.last(), budget);
            return;
        }
        boolean mostlyDiffer = planning.demand.items() > MANY_KINDS
                && first.fills().size() > 2 * searchers.size()
                && first.pieceCount() >= PIECES_A_MIXED_SHEET * first.fills().size();
        Optional<MixedSheets> mixed = mostlyDiffer ? MixedSheets.of(first, catalogue, searchers) : Optional.empty();
        if (mixed.isPresent()) {
            planning.offer(mixed.get().plan(budget.portion(first.pieceCount() > HUGE ? HUGE_SHARE : VOLUME_SHARE)));
        } else if (first.pieceCount() >= PIECES_A_DENSE_SHEET * first.fills().size()) {
            Plan dense = new DenseSheets(catalogue, searchers, planning.packer).plan(budget.portion(VOLUME_SHARE));
            planning.pool.addAll(planning.demand.patterns(dense));
            planning.offer(dense);
        }
    }

    private void repeatBlocks(Fill roll, Budget budget) {
        if (roll.blank().obstacles().isEmpty() && Blocks.pay(roll, catalogue)) {
            Fill joined = Blocks.plan(
                    roll,
                    catalogue,
                    searchers,
                    planning.packer,
                    budget.portion(roll.pieces().size() > HUGE ? 1 : VOLUME_SHARE));
            if (new FillCheck(catalogue).passes(joined)) {
                planning.offer(new Plan(List.of(joined)));
            }
        }
    }

    void grow(Budget budget) {
        boolean stockIsLeft =
                Arrays.stream(incumbent.best().sheetsLeft(catalogue.blanks())).anyMatch(left -> left > 0);
        searchers.run(
                budget.portion(stockIsLeft ? DOUBTFUL_GROWTH_SHARE : GROWTH_SHARE),
                (searcher, share) ->
                        new Grower(searcher, incumbent, catalogue.quantities(), Grower.Scope.STOCK).run(share));
    }

    void shorten(Budget budget) {
        Plan best = incumbent.best();
        if (best.fills().isEmpty() || best.last().pieces().size() > MOST_PIECES_AT_ONCE) {
            return;
        }
        boolean turnsLater =
                catalogue.suitsPairTables() && catalogue.kindsByRank().stream().anyMatch(Kind::gainsByTurning);
        Budget listed = budget.portion(turnsLater ? 1 - TURNING_SHARE : 1);
        if (best.pieceCount() > (catalogue.suitsPairTables() ? VOLUME : MOST_RACING_IN_FIELDS)) {
            searchers.run(
                    listed,
                    (searcher, share) ->
                            new Shortener(searcher, incumbent, share).descend().anneal());
        } else {
            Race.run(searchers, incumbent, starts(), listed);
        }
        if (turnsLater && !budget.isSpent()) {
            turningSearchers(incumbent.best())
                    .run(
                            budget.portion(1),
                            (searcher, share) -> new Shortener(searcher, incumbent, share)
                                    .press()
                                    .anneal());
        }
    }

    /**
     * Among many pieces, distance fields are too slow to get back to a dense layout. But pair tables put each piece back
     * at a listed angle, which takes room that only the last sheet has.
     */
    private Searchers turningSearchers(Plan plan) {
        return plan.fills().size() == 1
                        && plan.last().blank().obstacles().isEmpty()
                        && plan.pieceCount() >= LEAST_TURNING_IN_PRESSES
                        && plan.pieceCount() <= VOLUME
                ? searchers.turningInPresses()
                : searchers.turningInMoves();
    }

    /** Walks from a plan that is already tight stay near it. On a few sheets a loose one soon catches up, in more ways. */
    private List<Plan> starts() {
        Plan best = incumbent.best();
        return loose != null
                        && catalogue.order().start().isEmpty()
                        && planning.isComplete(loose)
                        && best.fills().size() < Planning.MANY_SHEETS
                ? List.of(loose, best, loose, loose)
                : List.of(best);
    }

    Fill topUp(Fillers.Room room, int[] spare, Budget budget) {
        int[] wanted = room.original().counts(spare.length);
        Arrays.setAll(wanted, kind -> wanted[kind] + spare[kind]);
        Fill packed = planning.packer.topUp(room.original().withLength(room.length()), spare, true);
        Incumbent sheet = new Incumbent(new Plan(List.of(packed)), plan -> {});
        searchers.run(budget, (searcher, share) -> new Grower(searcher, sheet, wanted, Grower.Scope.WASTE).run(share));
        return sheet.best().last().tight();
    }

    void polish(Budget budget) {
        if (planning.selected().fills().isEmpty()
                || planning.selected().last().pieces().size() > MOST_PIECES_AT_ONCE) {
            return;
        }
        Incumbent polished = new Incumbent(planning.selected(), planning::select);
        searchers.run(budget, (searcher, rest) -> Polisher.run(searcher, polished, rest));
        Plan best = polished.best();
        if (plain
                && best.last().isListed()
                && catalogue.suitsPairTables()
                && best.last().pieces().size() <= VOLUME) {
            Fill snug = Polisher.snug(best.last(), catalogue);
            if (new FillCheck(catalogue).passes(snug)) {
                polished.offer(best.withLast(snug));
            }
        }
    }
}
