/**
 * What the phases of the overlap search share: each thread's searcher, and ways to make a new start for it.
 */
@NullMarked
package io.nestline.engine.overlap;

import org.jspecify.annotations.NullMarked;
