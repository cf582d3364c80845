/**
 * The JSON messages, and the reading of orders. An order that {@link io.nestline.message.OrderReader} returns is fit
 * to nest; any other is refused with all its errors, each with its path. The records mirror the files in {@code
 * schemas}, and a component that is null is left out of the JSON.
 */
@NullMarked
package io.nestline.message;

import org.jspecify.annotations.NullMarked;
