package io.nestline.engine.plan;

import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Fill;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes an order through the phases: a first plan, the search that shortens it, and the polish. */
public final class Planner {
    private static final double POLISH_SHARE = 0.04;
    private static final int MOST_PIECES_AT_ONCE = 2000;

    private final Catalogue catalogue;
    private final Crew crew;
    private final Consumer<Nesting> onImprovement;

    public Planner(Catalogue catalogue, int threads, long seed, Consumer<Nesting> onImprovement) {
        this.catalogue = catalogue;
        this.onImprovement = onImprovement;
        crew = new Crew(catalogue, threads, seed);
    }

    public Nesting plan(Budget budget) {
        Plan first = FirstPlan.of(catalogue);
        Incumbent whole = new Incumbent(first, plan -> onImprovement.accept(plan.toNesting(catalogue)));
        onImprovement.accept(first.toNesting(catalogue));
        if (first.fills().isEmpty()) {
            return first.toNesting(catalogue);
        }
        int start = first.fills().size() - 1;
        int pieces = first.last().pieces().size();
        while (start > 0 && (pieces += first.fills().get(start - 1).pieces().size()) <= MOST_PIECES_AT_ONCE) {
            start--;
        }
        List<Fill> settled = first.fills().subList(0, start);
        Incumbent window = new Incumbent(
                new Plan(first.fills().subList(start, first.fills().size())), plan -> {
                    List<Fill> fills = new ArrayList<>(settled);
                    fills.addAll(plan.fills());
                    whole.offer(new Plan(fills));
                });
        crew.run(budget.portion(1 - POLISH_SHARE), (worker, share) -> new Shortener(worker, window).run(share));
        crew.run(budget, (worker, rest) -> Polisher.run(worker, window, rest));
        return whole.best().toNesting(catalogue);
    }
}
