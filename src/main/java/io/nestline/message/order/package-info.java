/** An order as it was read, with the terms that travel beside the engine's model. */
@NullMarked
package io.nestline.message.order;

import org.jspecify.annotations.NullMarked;
