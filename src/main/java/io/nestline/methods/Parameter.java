package io.nestline.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A setting of a method, by its name in {@code search.parameters}, with its range and default. */
public sealed interface Parameter {
    String name();

    boolean allows(Object value);

    /** A whole number. */
    record Whole(String name, int byDefault, int least, int most) implements Parameter {
        @Override
        public boolean allows(Object value) {
            return value instanceof Number number
                    && number.doubleValue() == number.intValue()
                    && number.intValue() >= least
                    && number.intValue() <= most;
        }
    }

    /** Any number in a range. */
    record Real(String name, double byDefault, double least, double most) implements Parameter {
        @Override
        public boolean allows(Object value) {
            return value instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most;
        }
    }

    /** One of several words. */
    record Choice(String name, String byDefault, List<String> words) implements Parameter {
        /** Of an enum's constants, spelt in lower case with hyphens. */
        public static Choice of(String name, Enum<?> byDefault) {
            return new Choice(
                    name,
                    word(byDefault),
                    Arrays.stream(byDefault.getDeclaringClass().getEnumConstants())
                            .map(Choice::word)
                            .toList());
        }

        private static String word(Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        @Override
        public boolean allows(Object value) {
            return value instanceof String word && words.contains(word);
        }
    }
}
