/**
 * The reading of orders. An order that {@link io.nestline.reading.OrderReader} returns is fit to nest; any other is
 * refused with all its errors, each with its path.
 */
@NullMarked
package io.nestline.reading;

import org.jspecify.annotations.NullMarked;
