package io.nestline.engine.evaluation;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Direction;

/**
 * How far a moving part must go to be its spacing away from a fixed one. (dx, dy) is the moving part's position less
 * the fixed one's. A depth of zero or less means that they are clear.
 */
public interface Evaluation {
    /** The form that suits the order. */
    static Evaluation of(Catalogue catalogue) {
        return catalogue.suitsPairTables() ? new PairTables(catalogue) : new Fields(catalogue.spacing());
    }
    /** Good to a few percent of the parts' sizes, and several times faster than {@link #depth}. */
    double roughDepth(Orientation moving, Orientation fixed, double dx, double dy);

    /**
     * Negative depths are the gap between parts that are near; it may be minus infinity for those that are not.
     *
     * @param way receives the direction in which the moving part gets out
     */
    double depth(Orientation moving, Orientation fixed, double dx, double dy, Direction way);

    /** An evaluation for another thread. */
    Evaluation fork();
}
