/** Searches over the order in which a decoder places the copies, and the cache that spares it repeated work. */
@NullMarked
package io.nestline.methods.sequence;

import org.jspecify.annotations.NullMarked;
