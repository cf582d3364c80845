/**
 * The one path from an order to its messages and files. No layout comes out of {@link io.nestline.job.NestJob} that
 * the verifier has not passed.
 */
@NullMarked
package io.nestline.job;

import org.jspecify.annotations.NullMarked;
