/**
 * Intake, on Kafka Streams with exactly-once processing: validate, drop repeats, pool, and hand jobs to a lane.
 *
 * <p>An order's key is optional, so it is sent on by its id to the task that remembers that id, and from there, if it
 * may be pooled, by its terms to the task that holds that pool. Every step goes by intake's own clock, since one sender
 * with a wrong clock could otherwise expire all that is remembered.
 */
@NullMarked
package io.nestline.pipeline.intake;

import org.jspecify.annotations.NullMarked;
