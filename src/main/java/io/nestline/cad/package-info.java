/**
 * The parts that a DXF or SVG drawing holds. {@link io.nestline.cad.file.DrawingFile#read} is the entry point.
 *
 * <p>Arcs stay arcs, and other curves become arcs within 0.01 mm. Whatever is left out is named in a warning, and what
 * cannot be read as meant is refused with its place. Nothing outside the given bytes is ever opened, and their
 * expansion is bounded.
 */
@NullMarked
package io.nestline.cad;

import org.jspecify.annotations.NullMarked;
