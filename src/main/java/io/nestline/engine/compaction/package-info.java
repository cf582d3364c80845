/**
 * Moves all parts of a sheet at once, as slightly soft bodies under a piston, to the shortest length that their
 * arrangement allows. Minimising squared penetration depths follows Imamichi, Yagiura and Nagamochi (2009).
 */
@NullMarked
package io.nestline.engine.compaction;

import org.jspecify.annotations.NullMarked;
