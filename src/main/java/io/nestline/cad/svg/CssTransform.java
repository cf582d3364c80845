package io.nestline.cad.svg;

import io.nestline.cad.DrawingException;
import io.nestline.cad.sketch.Sketch;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How an element is moved, turned and scaled: by CSS or else by its attribute, and about its transform origin. */
record CssTransform(SvgElement element, Rectangle2D box) {
    private static final Pattern FUNCTION = Pattern.compile("\\G[\\s,]*+([a-z3]++)\\s*+\\(([^()]*+)\\)");
    private static final Map<String, String> PLACES =
            Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");
    private static final Map<String, Double> RADIANS = Map.of("grad", Math.PI / 200, "rad", 1.0, "turn", 2 * Math.PI);
    private static final List<String> OWN_BOXES = List.of("fill-box", "stroke-box", "content-box", "border-box");
    private static final List<String> PROPERTIES = List.of("translate", "rotate", "scale", "transform");

    /** Percentages and the origin refer to the view box, or to the element's own bounds if its style says so. */
    static AffineTransform of(SvgElement element, SvgStyle style, Rectangle2D view, Supplier<Rectangle2D> bounds) {
        if (!element.has("transform")
                && PROPERTIES.stream().allMatch(name -> style.get(name).isEmpty())) {
            return new AffineTransform();
        }
        boolean ownBox = OWN_BOXES.contains(style.get("transform-box"));
        CssTransform reader = new CssTransform(element, ownBox ? bounds.get() : view);
        String property = "transform-origin";
        try {
            AffineTransform origin = reader.origin(style.get(property));
            AffineTransform whole = new AffineTransform(origin);
            for (String name : PROPERTIES) {
                property = name;
                whole.concatenate(reader.property(name, style.get(name)));
            }
            whole.translate(-origin.getTranslateX(), -origin.getTranslateY());
            return whole;
        } catch (IllegalArgumentException unknown) {
            throw new DrawingException(element.describe() + " has the CSS " + property + " "
                    + Sketch.quoted(style.written(property))
                    + ", which cannot be read. Export it as plain SVG, with transform attributes.");
        }
    }

    /** Without a unit, it is in degrees. */
    static double radians(String angle) {
        String number = angle.replaceFirst("(deg|grad|rad|turn)$", "");
        return Double.parseDouble(number) * RADIANS.getOrDefault(angle.substring(number.length()), Math.PI / 180);
    }

    private AffineTransform origin(String text) {
        String[] words = (text.isEmpty() ? "0 0" : text + " center").split("\\s+", -1);
        boolean swapped = words[0].matches("top|bottom") || words[1].matches("left|right");
        String across = words[swapped ? 1 : 0];
        String down = words[swapped ? 0 : 1];
        return AffineTransform.getTranslateInstance(
                box.getX() + element.pixels(PLACES.getOrDefault(across, across), box.getWidth()),
                box.getY() + element.pixels(PLACES.getOrDefault(down, down), box.getHeight()));
    }

    private AffineTransform property(String name, String text) {
        if (name.equals("transform") && (text.isEmpty() || text.equalsIgnoreCase(element.text(name)))) {
            return attribute();
        }
        if (text.isEmpty() || text.equals("none")) {
            return new AffineTransform();
        }
        return name.equals("transform") ? functions(text) : function(name, text);
    }

    /** Scripts often write the attribute with the units of CSS. */
    private AffineTransform attribute() {
        try {
            return element.transform();
        } catch (DrawingException refusal) {
            try {
                return functions(element.text("transform").toLowerCase(Locale.ROOT));
            } catch (IllegalArgumentException notCssEither) {
                throw refusal;
            }
        }
    }

    private AffineTransform functions(String text) {
        AffineTransform whole = new AffineTransform();
        Matcher function = FUNCTION.matcher(text);
        int end = 0;
        while (function.find()) {
            whole.concatenate(function(function.group(1), function.group(2)));
            end = function.end();
        }
        if (end < text.length()) {
            throw new IllegalArgumentException(text);
        }
        return whole;
    }

    private AffineTransform function(String name, String arguments) {
        String[] values = arguments.strip().split("[\\s,]+", -1);
        String first = values[0];
        return switch (name + "/" + values.length) {
            case "translate/1", "translatex/1" -> moved(first, "0");
            case "translatey/1" -> moved("0", first);
            case "translate/2", "translate/3", "translate3d/3" -> moved(first, values[1]);
            case "translatez/1" -> new AffineTransform();
            case "scale/1" -> scaled(first, first);
            case "scalex/1" -> scaled(first, "1");
            case "scaley/1" -> scaled("1", first);
            case "scale/2", "scale/3", "scale3d/3" -> scaled(first, values[1]);
            case "rotate/1", "rotatez/1" -> AffineTransform.getRotateInstance(radians(first));
            case "skew/1", "skewx/1" -> skewed(first, "0");
            case "skewy/1" -> skewed("0", first);
            case "skew/2" -> skewed(first, values[1]);
            case "matrix/6" ->
                new AffineTransform(
                        Stream.of(values).mapToDouble(Double::parseDouble).toArray());
            default -> throw new IllegalArgumentException(name);
        };
    }

    private AffineTransform moved(String across, String down) {
        return AffineTransform.getTranslateInstance(
                element.pixels(across, box.getWidth()), element.pixels(down, box.getHeight()));
    }

    private AffineTransform scaled(String across, String down) {
        return AffineTransform.getScaleInstance(element.pixels(across, 1), element.pixels(down, 1));
    }

    private static AffineTransform skewed(String across, String down) {
        return AffineTransform.getShearInstance(Math.tan(radians(across)), Math.tan(radians(down)));
    }
}
