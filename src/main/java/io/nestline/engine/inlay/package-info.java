/**
 * Exact fits between circles, which a search on polygons would miss.
 */
@NullMarked
package io.nestline.engine.inlay;

import org.jspecify.annotations.NullMarked;
