package io.nestline.engine.driver;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.growth.Fillers;
import io.nestline.engine.growth.Grower;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.LowerBounds;
import io.nestline.engine.plan.Nestings;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.polish.Polisher;
import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Fill;
import io.nestline.engine.shortening.Race;
import io.nestline.engine.shortening.Shortener;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.volume.Blocks;
import io.nestline.engine.volume.DenseSheets;
import io.nestline.model.Nesting;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Takes one order through the phases. Each is given a share of the budget that is left when it starts. */
public final class Planner {
    /** Beyond this many pieces, searching all at once is slower than searching a part and repeating it. */
    private static final int VOLUME = 400;

    private static final int MANY_REPEATS = 5;
    private static final double VOLUME_SHARE = 0.65;
    private static final double LATTICE_SHARE = 0.4;
    private static final double GROWTH_SHARE = 0.9;

    /** With sheets to spare, what is left over most likely fits nowhere, and the time is better spent on the rest. */
    private static final double DOUBTFUL_GROWTH_SHARE = 0.25;

    private static final double FILLER_SHARE = 0.25;
    private static final double POLISH_SHARE = 0.04;
    private static final double PLAIN_POLISH_SHARE = 0.01;

    private final Catalogue catalogue;
    private final Budget whole;
    private final Searchers searchers;
    private final Packer packer;
    private final Consumer<Nesting> onImprovement;
    private volatile boolean unbeatable;

    public Planner(Catalogue catalogue, int threads, long seed, Budget whole, Consumer<Nesting> onImprovement) {
        this.whole = whole;
        this.catalogue = catalogue;
        this.onImprovement = onImprovement;
        searchers = new Searchers(catalogue, threads, seed);
        packer = new Packer(catalogue, whole.portion(LATTICE_SHARE));
    }

    public Nesting plan() {
        Incumbent incumbent = new Incumbent(packer.sheets(false).complete(List.of()), this::report);
        report(incumbent.best());
        boolean hasFillers = Fillers.areOffered(catalogue);
        Budget ordered = whole.portion(hasFillers ? 1 - FILLER_SHARE : 1);
        Budget budget = evaluations -> unbeatable ? 1 : ordered.spend(evaluations);
        if (!budget.isSpent()) {
            incumbent.offer(packer.sheets(true).complete(List.of()));
        }
        if (isVolume(incumbent.best()) && !budget.isSpent()) {
            planVolume(incumbent, budget.portion(VOLUME_SHARE));
        }
        boolean stockIsLeft =
                Arrays.stream(incumbent.best().sheetsLeft(catalogue.blanks())).anyMatch(left -> left > 0);
        searchers.run(
                budget.portion(stockIsLeft ? DOUBTFUL_GROWTH_SHARE : GROWTH_SHARE),
                (searcher, share) ->
                        new Grower(searcher, incumbent, catalogue.quantities(), Grower.Scope.STOCK).run(share));
        if (incumbent.best().fills().isEmpty()) {
            return Nestings.of(incumbent.best(), catalogue);
        }
        boolean plain = catalogue.kindsByRank().stream().allMatch(Kind::isPlain);
        double polishShare = plain ? PLAIN_POLISH_SHARE : POLISH_SHARE;
        shorten(incumbent, budget.portion(hasFillers ? 1 : 1 - polishShare));
        // Before the polish, since the search cannot go on from a sheet that is tighter than its own outlines allow.
        if (hasFillers) {
            Budget filling = whole.portion(1 - polishShare / FILLER_SHARE);
            incumbent.offer(Fillers.add(
                    incumbent.best(),
                    catalogue,
                    (room, spare) -> topUp(room, spare, filling.portion(1.0 / room.sheetsLeft()))));
        }
        polish(incumbent, plain, evaluations -> unbeatable ? 1 : whole.spend(evaluations));
        return Nestings.of(incumbent.best(), catalogue);
    }

    private static boolean isVolume(Plan plan) {
        return plan.pieceCount() > VOLUME || plan.fills().stream().anyMatch(fill -> plan.repeats(fill) >= MANY_REPEATS);
    }

    private void planVolume(Incumbent incumbent, Budget budget) {
        Plan first = incumbent.best();
        Fill last = first.last();
        if (first.fills().size() > 1) {
            incumbent.offer(new DenseSheets(catalogue, searchers, packer).plan(budget));
        } else if (last.blank().obstacles().isEmpty()) {
            Fill joined = Blocks.plan(last, catalogue, searchers, packer, budget);
            if (new FillCheck(catalogue).passes(joined)) {
                incumbent.offer(new Plan(List.of(joined)));
            }
        }
    }

    private void shorten(Incumbent incumbent, Budget search) {
        if (incumbent.best().pieceCount() > VOLUME) {
            searchers.run(
                    search,
                    (searcher, share) ->
                            new Shortener(searcher, incumbent, share).descend().anneal());
        } else {
            Race.run(searchers, incumbent, search);
        }
    }

    private void polish(Incumbent incumbent, boolean plain, Budget budget) {
        searchers.run(budget, (searcher, rest) -> Polisher.run(searcher, incumbent, rest));
        Plan best = incumbent.best();
        if (plain && catalogue.suitsPairTables() && best.last().pieces().size() <= VOLUME) {
            Fill snug = Polisher.snug(best.last(), catalogue);
            if (new FillCheck(catalogue).passes(snug)) {
                incumbent.offer(best.withLast(snug));
            }
        }
    }

    private Fill topUp(Fillers.Room room, int[] spare, Budget budget) {
        int[] wanted = room.original().counts(spare.length);
        Arrays.setAll(wanted, kind -> wanted[kind] + spare[kind]);
        Fill packed = packer.topUp(room.original().withLength(room.length()), spare, true);
        Incumbent sheet = new Incumbent(new Plan(List.of(packed)), plan -> {});
        searchers.run(budget, (searcher, share) -> new Grower(searcher, sheet, wanted, Grower.Scope.WASTE).run(share));
        return sheet.best().last().tight();
    }

    private void report(Plan plan) {
        unbeatable = LowerBounds.areReached(plan, catalogue);
        onImprovement.accept(Nestings.of(plan, catalogue));
    }
}
