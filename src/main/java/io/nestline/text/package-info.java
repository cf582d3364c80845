/** Decodes the bytes of orders, lists, drawings and settings, however they were saved. */
@NullMarked
package io.nestline.text;

import org.jspecify.annotations.NullMarked;
