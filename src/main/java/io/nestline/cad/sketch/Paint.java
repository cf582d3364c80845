package io.nestline.cad.sketch;

/**
 * How a line is shown.
 *
 * @param colour {@code #rrggbb} in lower case: the stroke's, or the fill's if there is no stroke; empty if unknown
 * @param onlyFilled whether it is the edge of a shape with a fill and no stroke
 */
public record Paint(String colour, boolean onlyFilled) {}
