package io.nestline.engine.driver;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Nestings;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.saw.SawCuts;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Cut;
import io.nestline.model.Nesting;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Keeps the plan to give out, of all that the phases propose, and reports each new one. Thread safe. */
final class Selection {
    private final Catalogue catalogue;
    private final Consumer<Nesting> onImprovement;
    private final Map<Fill, List<Cut>> knownCuts = new WeakHashMap<>();
    private volatile Plan best;
    private volatile Nesting nesting;

    Selection(Catalogue catalogue, Plan first, Consumer<Nesting> onImprovement) {
        this.catalogue = catalogue;
        this.onImprovement = onImprovement;
        best = first.merged();
        nesting = nesting(best);
        onImprovement.accept(nesting);
    }

    /** Returns whether the plan is the new one to give out. */
    synchronized boolean offer(Plan proposal) {
        if (best.takesLessStockThan(proposal)) {
            return false;
        }
        Plan plan = proposal.merged();
        if (best.isPreferredTo(plan)) {
            return false;
        }
        Nesting next = nesting(plan);
        boolean better = plan.isPreferredTo(best) || cuts(next) < cuts(nesting);
        if (better) {
            best = plan;
            nesting = next;
            onImprovement.accept(next);
        }
        return better;
    }

    Plan plan() {
        return best;
    }

    Nesting nesting() {
        return nesting;
    }

    private Nesting nesting(Plan plan) {
        if (!catalogue.order().guillotine()) {
            return Nestings.of(plan, catalogue);
        }
        return Nestings.of(
                plan,
                catalogue,
                fill -> fill.equals(plan.last())
                        ? SawCuts.of(fill, true, catalogue)
                        : knownCuts.computeIfAbsent(fill, sheet -> SawCuts.of(sheet, false, catalogue)));
    }

    private static long cuts(Nesting nesting) {
        return nesting.layouts().stream()
                .mapToLong(layout -> (long) layout.repeat() * layout.cuts().size())
                .sum();
    }
}
