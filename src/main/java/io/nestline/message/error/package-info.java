/** What is wrong with an order, and the words that say so. */
@NullMarked
package io.nestline.message.error;

import org.jspecify.annotations.NullMarked;
