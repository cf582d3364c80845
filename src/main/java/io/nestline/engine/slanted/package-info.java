/**
 * Layouts of convex parts that edge-to-edge cuts, at any angle, take apart. A part goes into a corner of a free convex
 * region and is cut out along its own edges, which leaves new convex regions, so every layout comes with its cuts.
 * The search removes and reinserts parts, after Gardeyn and Wauters' goal-driven ruin and recreate (2022).
 */
@NullMarked
package io.nestline.engine.slanted;

import org.jspecify.annotations.NullMarked;
