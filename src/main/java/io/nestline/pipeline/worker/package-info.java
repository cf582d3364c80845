/** Workers: each lane takes one job at a time, nests it outside any transaction, and publishes its answers in one. */
@NullMarked
package io.nestline.pipeline.worker;

import org.jspecify.annotations.NullMarked;
