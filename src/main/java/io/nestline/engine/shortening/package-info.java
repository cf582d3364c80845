/**
 * Takes stock away from a complete plan, by cutting its last sheet short, swapping sheets for cheaper ones, and at last
 * by pressing on the true outlines.
 */
@NullMarked
package io.nestline.engine.shortening;

import org.jspecify.annotations.NullMarked;
