/**
 * Sentences about an order that both its reader and the search have to say.
 */
@NullMarked
package io.nestline.model.wording;

import org.jspecify.annotations.NullMarked;
