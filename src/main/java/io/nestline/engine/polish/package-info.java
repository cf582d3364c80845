/**
 * Wins back on the true outlines what the search's simpler ones gave away.
 */
@NullMarked
package io.nestline.engine.polish;

import org.jspecify.annotations.NullMarked;
