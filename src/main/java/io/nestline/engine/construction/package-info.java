/**
 * First layouts, made without a search: boxes on a skyline, lattices, and one sheet after another.
 */
@NullMarked
package io.nestline.engine.construction;

import org.jspecify.annotations.NullMarked;
