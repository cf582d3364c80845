/**
 * Decides what goes on which stock, and spends the budget: the first layout, the phases and the best plan so far.
 */
@NullMarked
package io.nestline.engine.plan;

import org.jspecify.annotations.NullMarked;
