package io.nestline.engine.driver;

import io.nestline.engine.growth.Fillers;
import io.nestline.engine.pattern.PatternMemory;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.slanted.SawFillers;
import io.nestline.model.Nesting;
import java.util.List;

/** Takes one order through the phases. Each is given a share of the budget that is left when it starts. */
final class Planner {
    private static final double FILLER_SHARE = 0.25;
    private static final double RECALL_SHARE = 0.1;
    private static final double KIT_SHARE = 0.35;

    private final Planning planning;
    private final PatternPhases patterns;
    private final OverlapPhases overlap;

    Planner(Planning planning) {
        this.planning = planning;
        patterns = new PatternPhases(planning);
        overlap = new OverlapPhases(planning);
    }

    Nesting plan(Budget whole) {
        boolean hasFillers = Fillers.areOffered(planning.catalogue);
        boolean polishes = !patterns.boxesSuffice() && !planning.isSawn();
        double polishShare = polishes ? overlap.polishShare() : 0;
        double lastShare = hasFillers && !planning.isSawn() ? FILLER_SHARE : polishShare;
        Budget budget = planning.untilUnbeatable(whole.portion(1 - lastShare));
        resume();
        PatternMemory memory = new PatternMemory(planning.demand);
        if (planning.catalogue.session().recalls()) {
            patterns.recall(memory, budget.portion(RECALL_SHARE));
        }
        Kit.of(planning).ifPresent(kit -> kit.nest(planning.untilLeastCost(budget.portion(KIT_SHARE))));
        search(true, budget);
        Plan ordered = planning.selected();
        if (hasFillers) {
            // Before the polish, since the search cannot go on from a sheet that is tighter than its own outlines
            // allow.
            addFillers(whole.portion(1 - polishShare / FILLER_SHARE));
        }
        if (polishes) {
            overlap.polish(planning.untilUnbeatable(whole.portion(1)));
        }
        memory.keep(hasFillers ? ordered : planning.selected(), planning.pool);
        return planning.nesting();
    }

    /** @param finishing whether the offcut, the layouts and the cuts matter, and not only the cost */
    void search(boolean finishing, Budget budget) {
        patterns.tile(budget);
        patterns.packBoxes(finishing, budget);
        if (patterns.boxesSuffice() || budget.isSpent()) {
            return;
        }
        if (planning.isSawn()) {
            patterns.cutAslant(finishing, budget);
            return;
        }
        overlap.layLattices(budget);
        overlap.repeatDenseSheets(budget);
        patterns.priceShapes(finishing, budget);
        overlap.grow(budget);
        overlap.shorten(budget);
    }

    /** The search for boxes keeps plans in a form of its own, so for it an earlier plan is only the one to beat. */
    private void resume() {
        List<Fill> earlier = Resumption.sheets(planning.catalogue);
        if (!earlier.isEmpty()) {
            Plan plan = planning.isComplete(new Plan(earlier))
                    ? new Plan(earlier)
                    : planning.quickSheets().complete(toppedUp(earlier));
            if (patterns.boxesSuffice() || planning.isSawn()) {
                planning.select(plan);
            } else {
                planning.offer(plan);
            }
        }
    }

    /** What is missing goes beyond the last sheet's parts first, so that a roll is not begun a second time. */
    private List<Fill> toppedUp(List<Fill> earlier) {
        Plan plan = new Plan(earlier);
        if (planning.isSawn()) {
            return earlier;
        }
        Fill open = plan.last().withLength(plan.last().blank().length());
        return plan.withLast(planning.packer
                        .topUp(open, plan.missing(planning.catalogue.quantities()), false)
                        .tight())
                .fills();
    }

    private void addFillers(Budget budget) {
        SawFillers saw =
                new SawFillers(planning.catalogue, planning.searchers.first().random());
        planning.select(Fillers.add(
                planning.selected(),
                planning.catalogue,
                (room, spare) -> planning.isSawn()
                        ? saw.topUp(room.original(), room.length(), spare)
                        : overlap.topUp(room, spare, budget.portion(1.0 / room.sheetsLeft()))));
    }
}
