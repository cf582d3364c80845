/**
 * Orders in from Kafka, outcomes out to Kafka.
 *
 * <p>Each record of the orders topic gets exactly one outcome, as seen by a consumer that reads committed messages: all
 * of the outcome's messages and the record's offset are written in one transaction. An offset is never committed past a
 * record that has no outcome. Progress messages stand outside these promises.
 */
@NullMarked
package io.nestline.pipeline;

import org.jspecify.annotations.NullMarked;
