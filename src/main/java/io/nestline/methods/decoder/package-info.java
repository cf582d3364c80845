/**
 * Decoders, which turn a sequence of parts into a layout. The papers fill a bin upwards, and Nestline's stock is used
 * along x, so their "lowest" is the least x here, and their "leftmost" the least y.
 */
@NullMarked
package io.nestline.methods.decoder;

import org.jspecify.annotations.NullMarked;
