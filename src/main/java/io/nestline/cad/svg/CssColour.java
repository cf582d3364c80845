package io.nestline.cad.svg;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.css.engine.value.Value;
import org.apache.batik.css.engine.value.svg.ColorManager;

/** A CSS colour, as {@code #rrggbb} and whether it is wholly transparent. */
record CssColour(String hex, boolean transparent) {
    static final CssColour BLACK = new CssColour("#000000", false);
    static final CssColour NONE = new CssColour("#000000", true);

    /** An ICC colour may follow, for which this one stands in. */
    private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})(\\s.*)?");

    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^)]{1,200})\\).*");

    /** Opens Batik's table of colour names. */
    private static final class Names extends ColorManager {
        static Optional<CssColour> find(String name) {
            if (!(computedValues.get(name.intern()) instanceof Value rgb)) {
                return Optional.empty();
            }
            return Optional.of(of(
                    rgb.getRed().getFloatValue(),
                    rgb.getGreen().getFloatValue(),
                    rgb.getBlue().getFloatValue(),
                    false));
        }
    }

    /** Takes lower case. Empty if it is no colour. */
    static Optional<CssColour> parse(String text) {
        if (text.equals("none") || text.equals("transparent")) {
            return Optional.of(NONE);
        }
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            String digits = hex.group(1).length() < 6 ? hex.group(1).replaceAll("[0-9a-f]", "$0$0") : hex.group(1);
            return Optional.of(new CssColour(
                    "#" + digits.substring(0, 6), digits.substring(6).equals("00")));
        }
        Matcher function = FUNCTION.matcher(text);
        if (!function.matches()) {
            return Names.find(text);
        }
        String[] values = function.group(2).strip().split("[\\s,/]+", -1);
        if (values.length < 3 || values.length > 4) {
            return Optional.empty();
        }
        try {
            boolean transparent = values.length == 4 && number(values[3], 1) <= 0;
            return Optional.of(
                    function.group(1).equals("rgb")
                            ? of(number(values[0], 255), number(values[1], 255), number(values[2], 255), transparent)
                            : ofHue(values, transparent));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static CssColour ofHue(String[] values, boolean transparent) {
        double twelfths = Math.toDegrees(CssTransform.radians(values[0])) / 30;
        double saturation = Math.max(0, Math.min(1, number(values[1], 100) / 100));
        double lightness = Math.max(0, Math.min(1, number(values[2], 100) / 100));
        double reach = saturation * Math.min(lightness, 1 - lightness);
        double[] channels = {0, 8, 4};
        for (int at = 0; at < channels.length; at++) {
            double place = ((channels[at] + twelfths) % 12 + 12) % 12;
            channels[at] = 255 * (lightness - reach * Math.max(-1, Math.min(1, Math.min(place - 3, 9 - place))));
        }
        return of(channels[0], channels[1], channels[2], transparent);
    }

    private static double number(String text, double whole) {
        return text.endsWith("%")
                ? Double.parseDouble(text.substring(0, text.length() - 1)) * whole / 100
                : Double.parseDouble(text);
    }

    private static CssColour of(double red, double green, double blue, boolean transparent) {
        return new CssColour(
                String.format(Locale.ROOT, "#%02x%02x%02x", channel(red), channel(green), channel(blue)), transparent);
    }

    private static long channel(double value) {
        return Math.max(0, Math.min(255, Math.round(value)));
    }
}
