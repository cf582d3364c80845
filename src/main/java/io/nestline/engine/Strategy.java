package io.nestline.engine;

import io.nestline.engine.driver.Driver;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.rewrite.Inlays;
import io.nestline.engine.rewrite.PartInPart;
import io.nestline.model.Nesting;

/**
 * A way to search. {@link #AUTO} is Nestline's own, and {@code io.nestline.methods.Strategies} has the published ones.
 * Callers pass a strategy to a {@link Nester}; what it is handed there is no part of the public interface.
 */
@FunctionalInterface
public interface Strategy {
    /** Picks its searches by the kind of order, and takes every order. */
    Strategy AUTO = assignment -> PartInPart.nest(assignment, solid -> Inlays.nest(solid, Driver::nest));

    Nesting nest(Assignment assignment);
}
