/** Reads text and binary DXF into a sketch. The reader is our own, as Maven Central has none. */
@NullMarked
package io.nestline.cad.dxf;

import org.jspecify.annotations.NullMarked;
