/** A verified nesting as the messages of its order, and the check of a result that was written. */
@NullMarked
package io.nestline.job.result;

import org.jspecify.annotations.NullMarked;
