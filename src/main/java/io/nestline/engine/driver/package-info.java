/**
 * Takes an order through the phases, and shares out the budget among them.
 */
@NullMarked
package io.nestline.engine.driver;

import org.jspecify.annotations.NullMarked;
