/**
 * How deeply two parts overlap. Pair tables answer with one look-up once built; distance fields need nothing per pair.
 * Both only guide the search: {@link io.nestline.engine.evaluation.Clearance} has the last word.
 */
@NullMarked
package io.nestline.engine.evaluation;

import org.jspecify.annotations.NullMarked;
