/**
 * Orders in from Kafka, outcomes out to Kafka. This package holds what intake, the workers and clients share.
 *
 * <p>An order passes from topic to topic, and each step writes its messages and the offset of what it read in one
 * transaction. So a consumer that reads committed messages sees exactly one outcome. An offset is never committed past
 * a record that has none. A worker's progress messages stand outside these promises.
 */
@NullMarked
package io.nestline.pipeline;

import org.jspecify.annotations.NullMarked;
