/**
 * Straight-edged outlines, no-fit polygons and distance grids, on flat arrays for speed. Every approximation errs
 * outwards: an outline covers the shape that it was made from, so outlines that are apart mean shapes that are apart.
 */
@NullMarked
package io.nestline.geometry.field;

import org.jspecify.annotations.NullMarked;
