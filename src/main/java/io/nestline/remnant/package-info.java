/**
 * Finds the offcuts of a layout that a shop can lift off and use. Each reaches the sheet's outer edge, and is an upright
 * rectangle with up to two arms, or what stock with arcs or slanted edges has of a rectangle. A saw's offcuts have no arms,
 * and may lie anywhere, as its cuts free them. All keep clear of every part's box and every saw cut, and of each other.
 */
@NullMarked
package io.nestline.remnant;

import org.jspecify.annotations.NullMarked;
