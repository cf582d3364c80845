package io.nestline.engine.driver;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.construction.Shelves;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.PatternPool;
import io.nestline.engine.pattern.Remainder;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.LeastCost;
import io.nestline.engine.plan.LowerBounds;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Nesting;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** What the phases of one order share: the order, the threads, the patterns and the best plans so far. */
final class Planning {
    /** No new lattice is sought after this share of the budget. */
    private static final double LATTICE_SHARE = 0.4;

    /** With fewer sheets than this, the overlap search does better on all of them at once than patterns do. */
    static final int MANY_SHEETS = 8;

    final Catalogue catalogue;
    final Plan first;
    final Demand demand;
    final Searchers searchers;
    final Packer packer;
    final LeastCost leastCost;
    final PatternPool pool = new PatternPool();

    /** The plan that the searches go on from. It does not count layouts, so that they are free to break one up. */
    final Incumbent incumbent;

    private final Selection selection;
    private volatile boolean cheapest;
    private volatile boolean unbeatable;

    /** Makes the first plan, and reports it. */
    Planning(
            Catalogue catalogue,
            int threads,
            long seed,
            Budget whole,
            Consumer<Nesting> onImprovement,
            DoubleConsumer onProof) {
        this.catalogue = catalogue;
        packer = new Packer(catalogue, whole.portion(LATTICE_SHARE));
        first = quickSheets().complete(List.of());
        selection = new Selection(catalogue, first, onImprovement);
        incumbent = new Incumbent(first, this::select);
        demand = new Demand(catalogue);
        searchers = new Searchers(catalogue, threads, seed);
        leastCost = new LeastCost(catalogue, onProof);
        assess();
    }

    /** Sheets without a search. */
    SheetSequence quickSheets() {
        return isSawn() ? Shelves.sheets(catalogue) : packer.sheets(false);
    }

    boolean isSawn() {
        return catalogue.order().guillotine();
    }

    /** Takes a valid plan, to give out and to go on from. */
    void offer(Plan plan) {
        if (!incumbent.offer(plan)) {
            select(plan);
        }
    }

    /** Takes a valid plan only to give out. */
    synchronized void select(Plan plan) {
        if (selection.offer(plan)) {
            assess();
        }
    }

    private void assess() {
        Plan plan = selection.plan();
        cheapest = leastCost.isReachedBy(plan.cost()) && isComplete(plan);
        unbeatable = LowerBounds.areReached(plan, catalogue);
    }

    void complete(Remainder remainder, Budget budget) {
        complete(demand.plan(remainder.settled()), budget);
    }

    /** Takes a valid plan, with quick sheets for the copies that it lacks if there is time for them. */
    void complete(Plan plan, Budget budget) {
        offer(isComplete(plan) || budget.isSpent() ? plan : quickSheets().complete(plan.fills()));
    }

    Plan selected() {
        return selection.plan();
    }

    Nesting nesting() {
        return selection.nesting();
    }

    /** Whether the plan places all that fits some stock. */
    boolean isComplete(Plan plan) {
        return plan.pieceCount() >= Arrays.stream(demand.quantities()).sum();
    }

    boolean hasLeastCost() {
        return cheapest;
    }

    /** The budget, ended as soon as the plan cannot be bettered in any way. */
    Budget untilUnbeatable(Budget budget) {
        return evaluations -> unbeatable ? 1 : budget.spend(evaluations);
    }

    /** The budget, ended as soon as no plan can cost less. */
    Budget untilLeastCost(Budget budget) {
        return evaluations -> cheapest ? 1 : budget.spend(evaluations);
    }
}
