/** What is ordered and what comes of it, as immutable values. Every length is in the order's units. */
@NullMarked
package io.nestline.model;

import org.jspecify.annotations.NullMarked;
