package io.nestline.cutlist;

import io.nestline.model.wording.Wording;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A length as a cell gives it: {@code 412,5 mm}, {@code 23 1/2"} or {@code 2' 6"}.
 *
 * @param feet those before the number, or empty
 * @param unit of the number, if the cell names it
 */
record WrittenLength(String feet, String number, @Nullable LengthUnit unit) {
    /** An apostrophe before three digits groups thousands, as in Switzerland. */
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(?i)(\\d{1,3}) ?(?:['′’](?!\\d{3})|ft\\.?|feet|foot)[ -]{0,3}(\\d.*)");

    private static final Pattern WITH_UNIT = Pattern.compile("(?iu)(.*\\d) ?(" + LengthUnit.ANY + ")\\.?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,4})[ -]{1,3})?(\\d{1,2})/(2|4|8|16|32|64)");
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，]");
    private static final Pattern FRACTION_SIGN = Pattern.compile("[¼-¾⅛-⅞]");

    static WrittenLength of(String cell) {
        // OpenCutList puts a tilde before a size that it has rounded.
        String narrow =
                FULL_WIDTH.matcher(cell).replaceAll(sign -> Normalizer.normalize(sign.group(), Normalizer.Form.NFKC));
        String text = FRACTION_SIGN
                .matcher(narrow.startsWith("~") ? narrow.substring(1) : narrow)
                .replaceAll(sign -> " " + Normalizer.normalize(sign.group(), Normalizer.Form.NFKC))
                .replace('\u2044', '/')
                .strip();
        Matcher withUnit = WITH_UNIT.matcher(text);
        LengthUnit unit = withUnit.matches() ? LengthUnit.spelled(withUnit.group(2)) : null;
        String number = unit == null ? text : withUnit.group(1);
        Matcher feet = FEET_AND_INCHES.matcher(number);
        return feet.matches() && (unit == null || unit == LengthUnit.INCH)
                ? new WrittenLength(feet.group(1), feet.group(2), LengthUnit.INCH)
                : new WrittenLength("", number, unit);
    }

    boolean isFraction() {
        return FRACTION.matcher(number).matches();
    }

    boolean isNumeric() {
        return isFraction() || number.matches("[-+.,]?\\d[\\d.,'’\\h]*([eE][-+]?\\d+)?");
    }

    /**
     * In the cell's own unit.
     *
     * @throws IllegalArgumentException with the reason, if it is no number
     */
    double value(LocalNumbers numbers) {
        double inchesOfFeet = feet.isEmpty() ? 0 : 12 * Integer.parseInt(feet);
        Matcher fraction = FRACTION.matcher(number);
        if (!fraction.matches()) {
            return inchesOfFeet + numbers.parse(number);
        }
        double part = Double.parseDouble(fraction.group(2)) / Integer.parseInt(fraction.group(3));
        // Only timber is measured in quarters beyond a whole, such as 5/4. Elsewhere a space has been lost.
        if (part >= 1 && (fraction.group(1) != null || !number.matches("[4-8]/4"))) {
            throw new IllegalArgumentException(Wording.quoted(number)
                    + " is not a proper fraction. Put a space after the whole inches, as in 1 1/2.");
        }
        return inchesOfFeet + part + (fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1)));
    }
}
