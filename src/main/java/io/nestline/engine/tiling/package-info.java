/**
 * Sheets with no waste at all. Parts that were drawn by dividing a sheet fit it in one way only, which a search by
 * overlap seldom meets; matching edges and corners finds it at once, or soon proves that there is none.
 */
@NullMarked
package io.nestline.engine.tiling;

import org.jspecify.annotations.NullMarked;
