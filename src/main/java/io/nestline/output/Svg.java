package io.nestline.output;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.math.BigDecimal;

/** Numbers, text and outlines as SVG spells them. */
final class Svg {
    private Svg() {}

    /** Rounded, without an exponent or trailing zeros. */
    static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String pixels(double value) {
        return number(value, 1);
    }

    /** Characters that XML forbids become the replacement character. */
    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int character = text.codePointAt(index);
            boolean forbidden = character < ' '
                    || character == 0xFFFE
                    || character == 0xFFFF
                    || (character >= 0xD800 && character <= 0xDFFF);
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(forbidden ? 0xFFFD : character);
            }
        }
        return escaped.toString();
    }

    static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** A generous guess at the width of text in a sans-serif font of size 1. */
    static double width(String text) {
        double width = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            width += character >= 0x2E80 ? 1 : Character.isUpperCase(character) ? 0.72 : 0.6;
        }
        return width;
    }

    static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        for (Contour contour : shape.contours()) {
            path.append('M').append(point(contour.vertices().get(0)));
            for (Edge edge : contour.edges()) {
                if (edge.isArc()) {
                    // In halves: the centre of a half circle moves far when its radius is rounded.
                    String radius = number(edge.radius(), 6);
                    String arc = "A" + radius + " " + radius + " 0 0 " + (edge.sweepRadians() > 0 ? "1 " : "0 ");
                    path.append(arc).append(point(edge.pointAt(0.5))).append(arc);
                } else {
                    path.append('L');
                }
                path.append(point(edge.end()));
            }
            path.append('Z');
        }
        return path.toString();
    }

    private static String point(Vertex vertex) {
        return number(vertex.x(), 6) + " " + number(vertex.y(), 6);
    }
}
