/** What the order book needs to know of orders and layouts, without their geometry, and what it asks a job to nest. */
@NullMarked
package io.nestline.job.lines;

import org.jspecify.annotations.NullMarked;
