/**
 * The JSON messages. The records mirror the files in {@code schemas}, and a component that is null is left out of the
 * JSON.
 */
@NullMarked
package io.nestline.message;

import org.jspecify.annotations.NullMarked;
