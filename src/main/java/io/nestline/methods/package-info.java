/**
 * Five published nesting methods, as strategies for a {@link io.nestline.engine.Nester}.
 *
 * <p>{@link io.nestline.methods.Strategies} is the entry point; the packages below this one are its workings. The
 * methods share the engine's geometry and stop rules, but none of its search. They count a decoded layout as one
 * evaluation. docs/methods.md names the papers, and says what was chosen where one leaves a step open.
 */
@NullMarked
package io.nestline.methods;

import org.jspecify.annotations.NullMarked;
