package io.nestline.cutlist;

import io.nestline.model.wording.Wording;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Reads numbers as a spreadsheet writes them in some locale, which the numbers of the same file give away. */
final class LocalNumbers {
    /** 1.234 and 1,234 are each a thousand times more in one locale than in another. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final char UNKNOWN = '?';

    private final char decimalMark;

    LocalNumbers(List<String> cells, char delimiter) {
        List<Character> marks = cells.stream()
                .map(LocalNumbers::compact)
                .filter(cell -> !AMBIGUOUS.matcher(cell).matches())
                .map(LocalNumbers::decimalMarkOf)
                .filter(mark -> mark != UNKNOWN)
                .distinct()
                .toList();
        // A spreadsheet that parts its cells with commas does not write decimal ones.
        decimalMark = marks.size() == 1 ? marks.get(0) : marks.isEmpty() && delimiter == ',' ? '.' : UNKNOWN;
    }

    private static String compact(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("(?<=\\d)[ '\u2019](?=\\d{3}\\b)", "")
                .replace('\u2212', '-')
                .strip();
    }

    /** The last mark, unless it is there several times and so groups the thousands. */
    private static char decimalMarkOf(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return UNKNOWN;
        }
        char mark = number.charAt(last);
        return number.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    /**
     * The cell's number.
     *
     * @throws IllegalArgumentException with the reason, if it is none or could be either of two
     */
    double parse(String cell) {
        String number = compact(cell);
        boolean ambiguous = AMBIGUOUS.matcher(number).matches();
        if (ambiguous && decimalMark == UNKNOWN) {
            throw new IllegalArgumentException(Wording.quoted(cell) + " could be " + number.replaceAll("[.,]", "")
                    + " or " + number.replace(',', '.')
                    + ". Write it without a thousands separator, or with another number of decimals.");
        }
        char mark = ambiguous ? decimalMark : decimalMarkOf(number);
        String plain = number.replaceAll((mark == ',' ? "\\." : ",") + "(?=\\d{3}\\b)", "");
        plain = mark == ',' ? plain.replace(',', '.') : plain;
        if (!plain.matches("[-+]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d{1,2})?")) {
            throw new IllegalArgumentException(
                    Wording.quoted(cell) + " is not a number. Give it in digits, without a formula or a note.");
        }
        return Double.parseDouble(plain);
    }
}
