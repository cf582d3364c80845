/**
 * Hands the search a changed order, and takes what it finds back to the order as it was.
 */
@NullMarked
package io.nestline.engine.rewrite;

import org.jspecify.annotations.NullMarked;
