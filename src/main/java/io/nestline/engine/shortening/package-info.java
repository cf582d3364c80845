/**
 * Takes stock away from a complete plan, by cutting its last sheet short or swapping sheets for cheaper ones.
 */
@NullMarked
package io.nestline.engine.shortening;

import org.jspecify.annotations.NullMarked;
