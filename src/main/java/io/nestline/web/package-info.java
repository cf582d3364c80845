/** The HTTP API and the operator's page. Orders go through Kafka like any other, and all that is shown comes from it. */
@NullMarked
package io.nestline.web;

import org.jspecify.annotations.NullMarked;
