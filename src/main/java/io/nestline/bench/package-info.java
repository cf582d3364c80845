/** Timed runs of the engine over orders, and the table that sums them up. Every run's result is verified. */
@NullMarked
package io.nestline.bench;

import org.jspecify.annotations.NullMarked;
