/**
 * The check of a finished nesting. It shares no code with the search, and works on the true lines and arcs of the
 * order, to a hundredth of the tolerance. Parts may touch. Two parts overlap when a point of one lies deeper than the
 * tolerance inside the other; spacing and margin may fall short by the tolerance and no more.
 */
@NullMarked
package io.nestline.verify;

import org.jspecify.annotations.NullMarked;
