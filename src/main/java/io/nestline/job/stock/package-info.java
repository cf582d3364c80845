/** What an order asks of the inventory, and what its layouts take from it and give back. */
@NullMarked
package io.nestline.job.stock;

import org.jspecify.annotations.NullMarked;
