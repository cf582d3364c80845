/**
 * What the topics say, indexed in bounded memory. Results and layouts stay in Kafka, and only their places are kept.
 * The outcome does not depend on the order in which partitions are read, so all replicas come to the same.
 */
@NullMarked
package io.nestline.web.view;

import org.jspecify.annotations.NullMarked;
