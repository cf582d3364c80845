/**
 * Searches a share of a large order and repeats it: dense sheets, or blocks of a roll.
 */
@NullMarked
package io.nestline.engine.volume;

import org.jspecify.annotations.NullMarked;
