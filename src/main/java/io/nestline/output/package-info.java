/** Drawings of layouts. Arcs stay arcs, and whatever text an order holds stays text. */
@NullMarked
package io.nestline.output;

import org.jspecify.annotations.NullMarked;
