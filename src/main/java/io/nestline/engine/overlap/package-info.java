/**
 * Overlap search: parts may overlap, and are moved one at a time until none does, while pairs that keep overlapping
 * grow dearer. The weighting follows sparrow (Gardeyn, Vanden Berghe and Wauters, arXiv:2509.13329).
 */
@NullMarked
package io.nestline.engine.overlap;

import org.jspecify.annotations.NullMarked;
