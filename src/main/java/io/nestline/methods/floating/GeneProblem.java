package io.nestline.methods.floating;

import io.nestline.geometry.Bounds;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * What a search over genes is given.
 *
 * @param field the box that original positions lie in
 * @param fitness to be minimised
 */
record GeneProblem(int copies, Bounds field, ToDoubleFunction<Genes> fitness, BooleanSupplier over) {
    boolean isOver() {
        return over.getAsBoolean();
    }
}
