/**
 * The search for rectangles, and for parts that are taken as their boxes. A box includes the spacing and a bin
 * excludes the margins, so boxes may touch; their sizes are whole numbers, so exact fits are exact. A sheet keeps only
 * which box lies beside which, so all its slack can serve each new box.
 */
@NullMarked
package io.nestline.engine.rectangle;

import org.jspecify.annotations.NullMarked;
