/** Records as JSON and back, and the digests of JSON. */
@NullMarked
package io.nestline.message.json;

import org.jspecify.annotations.NullMarked;
