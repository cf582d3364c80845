/**
 * The cuts that take a sheet apart, and the convex geometry that they need.
 */
@NullMarked
package io.nestline.engine.saw;

import org.jspecify.annotations.NullMarked;
