package io.nestline.engine.driver;

import io.nestline.engine.guillotine.GuillotinePlanner;
import io.nestline.engine.inlay.Inlays;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Nesting;
import java.util.function.Consumer;

/** The default strategy, which picks the planner for the kind of order. */
public final class Auto {
    private Auto() {}

    public static Nesting nest(Assignment assignment) {
        Inlays inlays = new Inlays(assignment.order());
        Catalogue catalogue = new Catalogue(inlays.order(), assignment.types());
        Consumer<Nesting> listener = nesting -> assignment.onImprovement().accept(inlays.expand(nesting));
        int threads = assignment.threads();
        return inlays.expand(
                assignment.order().guillotine()
                        ? new GuillotinePlanner(catalogue, threads, assignment.seed(), listener)
                                .plan(assignment.budget())
                        : new Planner(catalogue, threads, assignment.seed(), assignment.budget(), listener).plan());
    }
}
