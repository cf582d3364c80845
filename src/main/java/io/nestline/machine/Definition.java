package io.nestline.machine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings of one profile or dialect. A getter throws an {@link IllegalArgumentException} for a wrong value.
 *
 * @param setByShop the keys whose values are not the supplied ones
 * @param place of a key, as errors name it
 */
record Definition(Map<String, String> texts, Set<String> setByShop, UnaryOperator<String> place) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");
    private static final double LARGEST = 999_999;

    String text(String key) {
        return texts.getOrDefault(key, "");
    }

    double number(String key, double least) {
        return number(key, least, LARGEST);
    }

    double number(String key, double least, double most) {
        double number = text(key).matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(text(key)) : -1;
        if (number < least || number > most) {
            throw wrong(
                    key,
                    "a number of at least " + plain(least) + (most < LARGEST ? " and at most " + plain(most) : ""));
        }
        return number;
    }

    String choice(String key, String... words) {
        String word = text(key).toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw wrong(key, "one of " + String.join(", ", words));
        }
        return word;
    }

    boolean flag(String key) {
        return choice(key, "true", "false").equals("true");
    }

    /** Parted by bars or line breaks. Only these placeholders may stand in them. */
    List<String> blocks(String key, String... placeholders) {
        List<String> allowed = List.of(placeholders);
        if (!PLACEHOLDER.matcher(text(key)).results().allMatch(found -> allowed.contains(found.group(1)))) {
            String exceptions = allowed.isEmpty() ? "" : " but {" + String.join("}, {", allowed) + "}";
            throw wrong(key, "blocks with no placeholder" + exceptions);
        }
        return Stream.of(text(key).split("[|\\n]", -1))
                .map(String::strip)
                .filter(block -> !block.isEmpty())
                .toList();
    }

    IllegalArgumentException wrong(String key, String expected) {
        return new IllegalArgumentException(
                place.apply(key) + " is \"" + text(key) + "\", but must be " + expected + ".");
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
