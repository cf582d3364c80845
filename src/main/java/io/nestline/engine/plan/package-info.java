/**
 * What all searches have in common: a plan of sheets, its score and its bounds, the exact test of a sheet, and a
 * search's budget and threads.
 */
@NullMarked
package io.nestline.engine.plan;

import org.jspecify.annotations.NullMarked;
