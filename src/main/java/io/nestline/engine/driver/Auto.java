package io.nestline.engine.driver;

import io.nestline.engine.inlay.Inlays;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Nesting;

/** The default strategy. */
public final class Auto {
    private Auto() {}

    public static Nesting nest(Assignment assignment) {
        Inlays inlays = new Inlays(assignment.order());
        Planning planning = new Planning(
                new Catalogue(inlays.order(), assignment.types()),
                assignment.threads(),
                assignment.seed(),
                assignment.budget(),
                nesting -> assignment.onImprovement().accept(inlays.expand(nesting)),
                assignment.onLeastCost());
        return inlays.expand(new Planner(planning).plan(assignment.budget()));
    }
}
