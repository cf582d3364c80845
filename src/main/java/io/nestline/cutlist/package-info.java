/**
 * Reads the tables in which shops list their parts, into the parts of an order.
 */
@NullMarked
package io.nestline.cutlist;

import org.jspecify.annotations.NullMarked;
