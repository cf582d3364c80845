/** Several orders nested as one, and each one's share of the result. */
@NullMarked
package io.nestline.job.pool;

import org.jspecify.annotations.NullMarked;
