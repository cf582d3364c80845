/** Reads SVG with its CSS into a sketch, as a browser shows it. Batik parses paths, transforms and selectors. */
@NullMarked
package io.nestline.cad.svg;

import org.jspecify.annotations.NullMarked;
