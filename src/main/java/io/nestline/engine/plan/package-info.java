/**
 * A plan and what is said of it: its score, its bounds, the check of its sheets, and the best one so far.
 */
@NullMarked
package io.nestline.engine.plan;

import org.jspecify.annotations.NullMarked;
