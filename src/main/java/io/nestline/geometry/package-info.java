/**
 * Plane geometry with circular arcs. The y axis points up, angles run counter-clockwise, and lengths are in whatever
 * unit the caller uses throughout. All values are immutable.
 */
@NullMarked
package io.nestline.geometry;

import org.jspecify.annotations.NullMarked;
